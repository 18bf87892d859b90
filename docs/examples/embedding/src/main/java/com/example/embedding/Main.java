package com.example.embedding;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.embed.Quoin;
import java.io.IOException;
import java.nio.file.Path;

/** Converts, edits, registers a plugin object and installs the rating example, whose jar is the argument. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        try (Quoin quoin = Quoin.start()) {
            System.out.println(quoin.convert("Some **bold** text", Format.MARKDOWN, Format.HTML));

            Plugin aside = () -> PluginSpec.block("Aside")
                    .root(ElementSpec.text("aside")
                            .render((element, content) -> tag("small").add(content)))
                    .shortcuts("~ ")
                    .build();
            quoin.registry().register(aside);

            try (Editor editor = quoin.open("# Notes", Format.MARKDOWN)) {
                editor.typeText("\n~ By the way");
                quoin.install(Path.of(arguments[0]));
                editor.insertBlock("Rating");
                System.out.println(editor.getHTML());
            }
        }
    }
}

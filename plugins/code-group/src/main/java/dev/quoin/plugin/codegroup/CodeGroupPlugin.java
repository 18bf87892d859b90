package dev.quoin.plugin.codegroup;

import dev.quoin.api.model.Prop;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.plugin.common.CodeBlocks;
import dev.quoin.plugin.common.TabSet;
import org.osgi.service.component.annotations.Component;

/** Several pieces of code in tabs. */
@Component
public final class CodeGroupPlugin implements Plugin {
    private static final Prop<String> LANGUAGE =
            Prop.ofString("language", "typescript").label("Language");

    @Override
    public PluginSpec spec() {
        var tabs = new TabSet(
                "code-group-list",
                "code-group-item-heading",
                ElementSpec.text("code-group-content")
                        .prop(LANGUAGE)
                        .placeholder("Write or paste code")
                        .verbatim(),
                (code, content) -> CodeBlocks.draw(code.get(LANGUAGE), content));
        PluginBuilder plugin = PluginSpec.block("CodeGroup")
                .display("Code group", "Show code in tabs")
                .icon("{…}")
                .symbol("files")
                .keywords("snippets", "tabs");
        CodeBlocks.addHighlighting(plugin);
        return tabs.addTo(plugin, "code-group-container", root -> root.prop(CodeBlocks.THEME))
                .command(
                        "buildCodeElements",
                        (editor, arguments) ->
                                editor.buildBlockData("CodeGroup").root())
                .command(
                        "isLanguageSupported",
                        (editor, arguments) ->
                                CodeBlocks.isSupported(editor, "CodeGroup", arguments.string("language")))
                .build();
    }
}

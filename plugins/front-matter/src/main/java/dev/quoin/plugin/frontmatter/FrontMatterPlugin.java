package dev.quoin.plugin.frontmatter;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.markdown.FrontMatter;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import org.osgi.service.component.annotations.Component;

/** The YAML at the top of a Markdown file, kept as it was written. */
@Component
public final class FrontMatterPlugin implements Plugin {
    @Override
    public PluginSpec spec() {
        return PluginSpec.block("FrontMatter")
                .display("Front matter", "Keep a file's YAML settings")
                .icon("≡")
                .symbol("file-cog")
                .keywords("yaml", "metadata")
                .root(ElementSpec.text("front-matter")
                        .verbatim()
                        .placeholder("title: …")
                        .render((matter, content) -> tag("pre")
                                .add(tag("code").addClass("language-yaml").add(content)))
                        .readMarkdown(FrontMatter.class, matter -> Props.EMPTY)
                        .writeMarkdown((matter, content) -> new FrontMatter(matter.plainText())))
                .build();
    }
}

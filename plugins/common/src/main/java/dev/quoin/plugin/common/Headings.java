package dev.quoin.plugin.common;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import java.util.function.ToIntFunction;
import org.commonmark.node.Heading;

/** What the three headings share. */
public final class Headings {
    /** Yoopta's switch for a link beside the heading. Quoin gives every heading an anchor. */
    public static final Prop<Boolean> WITH_ANCHOR =
            Prop.ofBoolean("withAnchor", false).hidden();

    private Headings() {}

    public static PluginBuilder plugin(String type, int level, String description) {
        return PluginSpec.block(type)
                .display("Heading " + level, description)
                .icon("H" + level)
                .symbol("heading-" + level)
                .keywords("h" + level, "title")
                .shortcuts("#".repeat(level) + " ")
                .hotkey("Ctrl+Alt+" + level)
                .allowNesting();
    }

    /** An element that is read from one level, and written at the level that {@code levelOf} gives. */
    public static ElementSpec element(String type, int level, ToIntFunction<Element> levelOf) {
        return ElementSpec.text(type)
                .placeholder("Heading " + level)
                .render((heading, content, context) -> tag("h" + levelOf.applyAsInt(heading))
                        .attr("id", context.ancestors().isEmpty() ? context.anchor(context.block()) : null)
                        .add(content))
                .readHtml("h" + level)
                .readMarkdown(Heading.class, heading -> heading.getLevel() == level ? Props.EMPTY : null)
                .writeMarkdown((element, content) -> {
                    var heading = new Heading();
                    heading.setLevel(levelOf.applyAsInt(element));
                    return content.inlineIn(heading);
                });
    }
}

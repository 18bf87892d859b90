package dev.quoin.plugin.headingthree;

import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.plugin.common.Headings;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.osgi.service.component.annotations.Component;

/** The smallest heading, which with {@code level} also stands for h4 to h6. */
@Component
public final class HeadingThreePlugin implements Plugin {
    private static final Prop<Integer> LEVEL =
            Prop.ofInt("level", 3, 3, 6).optional().label("Level (3 to 6)");

    @Override
    public PluginSpec spec() {
        ElementSpec element = Headings.element("heading-three", 3, heading -> heading.get(LEVEL))
                .prop(Headings.WITH_ANCHOR, LEVEL)
                .readHtml("h4", h4 -> Props.of(LEVEL, 4))
                .readHtml("h5", h5 -> Props.of(LEVEL, 5))
                .readHtml("h6", h6 -> Props.of(LEVEL, 6))
                .readMarkdown(
                        Heading.class, heading -> heading.getLevel() > 3 ? Props.of(LEVEL, heading.getLevel()) : null);
        return Headings.plugin("HeadingThree", 3, "A small section heading")
                .root(element)
                .shortcut(
                        Pattern.compile("(#{4,6}) "),
                        typed -> Props.of(LEVEL, typed.group(1).length()))
                .build();
    }
}

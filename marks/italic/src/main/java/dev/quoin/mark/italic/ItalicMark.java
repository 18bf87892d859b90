package dev.quoin.mark.italic;

import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import org.commonmark.node.Emphasis;
import org.osgi.service.component.annotations.Component;

/** Slanted type. */
@Component
public final class ItalicMark implements Mark {
    @Override
    public MarkSpec spec() {
        return MarkSpec.of("italic", "em")
                .readHtml("i")
                .readHtml(
                        "*",
                        element -> element.style("font-style").isEmpty()
                                ? null
                                : element.style("font-style").matches("(?i)italic|oblique.*"))
                .markdown(Emphasis::new)
                .symbol("italic")
                .hotkey("Ctrl+I")
                .wrapShortcut("*", "*")
                .wrapShortcut("_", "_");
    }
}

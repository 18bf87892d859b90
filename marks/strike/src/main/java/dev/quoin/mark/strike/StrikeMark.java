package dev.quoin.mark.strike;

import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.osgi.service.component.annotations.Component;

/** A line through the text. */
@Component
public final class StrikeMark implements Mark {
    @Override
    public MarkSpec spec() {
        return MarkSpec.of("strike", "s")
                .title("Strikethrough")
                .readHtml("del")
                .readHtml("strike")
                .readHtml(
                        "*",
                        element -> (element.style("text-decoration") + element.style("text-decoration-line"))
                                        .contains("line-through")
                                ? true
                                : null)
                .markdown(() -> new Strikethrough("~~"))
                .symbol("strikethrough")
                .hotkey("Ctrl+Shift+S")
                .wrapShortcut("~~", "~~");
    }
}

package dev.quoin.mark.subscript;

import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import org.osgi.service.component.annotations.Component;

/** Small, lowered type. */
@Component
public final class SubscriptMark implements Mark {
    @Override
    public MarkSpec spec() {
        return MarkSpec.of("subscript", "sub")
                .readHtml("span", span -> span.style("vertical-align").equals("sub") ? true : null)
                .symbol("subscript")
                .hotkey("Ctrl+,");
    }
}

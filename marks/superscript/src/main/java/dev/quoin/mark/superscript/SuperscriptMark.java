package dev.quoin.mark.superscript;

import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import org.osgi.service.component.annotations.Component;

/** Small, raised type. */
@Component
public final class SuperscriptMark implements Mark {
    @Override
    public MarkSpec spec() {
        return MarkSpec.of("superscript", "sup")
                .readHtml("span", span -> span.style("vertical-align").equals("super") ? true : null)
                .symbol("superscript")
                .hotkey("Ctrl+.");
    }
}

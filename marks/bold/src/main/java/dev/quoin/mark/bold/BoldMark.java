package dev.quoin.mark.bold;

import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import org.commonmark.node.StrongEmphasis;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Heavy type. */
@Component
public final class BoldMark implements Mark {
    @Override
    public MarkSpec spec() {
        // The style is asked first: Google Docs wraps all that it copies in a b that is not bold.
        return MarkSpec.of("bold", "strong")
                .readHtml("b")
                .readHtml("*", BoldMark::weight)
                .markdown(StrongEmphasis::new)
                .symbol("bold")
                .hotkey("Ctrl+B")
                .wrapShortcut("**", "**")
                .wrapShortcut("__", "__");
    }

    /** Headings and header cells are bold by nature, and copying from a browser only spells that out. */
    private static @Nullable Boolean weight(HtmlElement element) {
        String weight = element.style("font-weight");
        if (weight.isEmpty() || element.tag().matches("h\\d|th")) {
            return null;
        }
        return weight.matches("(?i)bold(er)?|[6-9]\\d\\d");
    }
}

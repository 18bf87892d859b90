package dev.quoin.mark.underline;

import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import org.osgi.service.component.annotations.Component;

/** A line under the text. */
@Component
public final class UnderlineMark implements Mark {
    @Override
    public MarkSpec spec() {
        return MarkSpec.of("underline", "u")
                .readHtml("*", element -> isUnderlined(element) ? true : null)
                .symbol("underline")
                .hotkey("Ctrl+U");
    }

    /** A link's underline is its look, and no mark. */
    private static boolean isUnderlined(HtmlElement element) {
        return (element.style("text-decoration").contains("underline")
                        || element.style("text-decoration-line").contains("underline"))
                && !element.is("a")
                && !element.isIn("a");
    }
}

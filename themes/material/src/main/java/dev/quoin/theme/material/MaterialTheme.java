package dev.quoin.theme.material;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Prop;
import dev.quoin.api.plugin.Resource;
import dev.quoin.api.plugin.Theme;
import dev.quoin.api.plugin.ThemeSpec;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** A look in the manner of Material Design: tonal surfaces, round corners and a little elevation. */
@Component
public final class MaterialTheme implements Theme {
    private static final Prop<String> TONE = Prop.ofString("theme", "default");
    private static final Map<String, String> ICONS = Map.of("success", "✓", "warning", "!", "error", "×");

    @Override
    public ThemeSpec spec() {
        return ThemeSpec.of("material")
                .stylesheet(Resource.of(getClass(), "material.css"))
                .render(
                        "callout",
                        (callout, content, context) -> tag("aside")
                                .addClass("q-callout")
                                .data("theme", callout.get(TONE))
                                .add(tag("span")
                                        .addClass("md-icon")
                                        .attr("aria-hidden", "true")
                                        .add(ICONS.getOrDefault(callout.get(TONE), "i")))
                                .add(content))
                .renderMark(
                        "code",
                        (value, content) -> tag("code").addClass("md-code").add(content));
    }
}

package dev.quoin.theme.shadcn;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import dev.quoin.api.model.Prop;
import dev.quoin.api.plugin.Resource;
import dev.quoin.api.plugin.Theme;
import dev.quoin.api.plugin.ThemeSpec;
import org.osgi.service.component.annotations.Component;

/** A look in the manner of shadcn/ui: neutral greys, thin borders and tight headings. */
@Component
public final class ShadcnTheme implements Theme {
    private static final Prop<String> LANGUAGE = Prop.ofString("language", "");

    @Override
    public ThemeSpec spec() {
        return ThemeSpec.of("shadcn")
                .stylesheet(Resource.of(getClass(), "shadcn.css"))
                .render(
                        "code",
                        (code, content, context) -> tag("div")
                                .addClass("sc-code")
                                .add(
                                        code.get(LANGUAGE).isEmpty()
                                                ? Html.NONE
                                                : tag("div")
                                                        .addClass("sc-code-title")
                                                        .add(code.get(LANGUAGE)))
                                .add(tag("pre").add(tag("code").add(content))))
                .renderMark(
                        "bold",
                        (value, content) -> tag("strong").addClass("sc-strong").add(content));
    }
}

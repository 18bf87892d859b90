package dev.quoin.api.plugin;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.html.Html;
import dev.quoin.api.model.Element;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * All that a {@link Theme} declares: {@code ThemeSpec.of("paper").stylesheet(Resource.of(getClass(), "paper.css"))}.
 * It is immutable, and each method returns a changed copy.
 *
 * <p>A theme's CSS comes after that of {@link #BASE} and of the plugins. What it applies to lies inside an element of
 * the class {@code quoin-theme-NAME}. Types that it does not draw keep their own renderer.
 */
public final class ThemeSpec {
    /** The theme that serves when the chosen one is gone. */
    public static final String BASE = "base";

    private final String name;
    private final List<Resource> stylesheets;
    private final Map<String, Renderer> elements;
    private final Map<String, BiFunction<Object, Html, Html>> marks;

    private ThemeSpec(
            String name,
            List<Resource> stylesheets,
            Map<String, Renderer> elements,
            Map<String, BiFunction<Object, Html, Html>> marks) {
        this.name = name;
        this.stylesheets = stylesheets;
        this.elements = elements;
        this.marks = marks;
    }

    public static ThemeSpec of(String name) {
        if (!name.matches("[a-z][a-z0-9-]*")) {
            throw invalid("the theme name \"" + name + "\" must be in kebab case, like \"high-contrast\"");
        }
        return new ThemeSpec(name, List.of(), Map.of(), Map.of());
    }

    public ThemeSpec stylesheet(Resource css) {
        return new ThemeSpec(name, Lists.plus(stylesheets, css), elements, marks);
    }

    /** Draws an element type in place of its plugin, unless an {@link Extension} does. */
    public ThemeSpec render(String elementType, BiFunction<Element, Html, Html> render) {
        return render(elementType, (element, content, context) -> render.apply(element, content));
    }

    /** As {@link #render(String, BiFunction)}, with what lies around the element. */
    public ThemeSpec render(String elementType, Renderer renderer) {
        return new ThemeSpec(name, stylesheets, Lists.plus(elements, elementType, renderer), marks);
    }

    /** Draws a mark, from its value and content, in place of its bundle. */
    public ThemeSpec renderMark(String key, BiFunction<Object, Html, Html> renderer) {
        return new ThemeSpec(name, stylesheets, elements, Lists.plus(marks, key, renderer));
    }

    public String name() {
        return name;
    }

    public List<Resource> stylesheets() {
        return stylesheets;
    }

    public Map<String, Renderer> elementRenderers() {
        return elements;
    }

    public Map<String, BiFunction<Object, Html, Html>> markRenderers() {
        return marks;
    }
}

package dev.quoin.formats.html.markup;

import dev.quoin.api.html.HtmlElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A parsed element, as plugins see it. */
public final class JsoupView implements HtmlElement {
    private final Element element;
    private @Nullable Map<String, String> styles;

    public JsoupView(Element element) {
        this.element = element;
    }

    @Override
    public String tag() {
        return element.normalName();
    }

    @Override
    public boolean hasAttr(String name) {
        return element.hasAttr(name);
    }

    @Override
    public String attr(String name) {
        return element.attr(name);
    }

    @Override
    public String text() {
        return element.wholeText();
    }

    @Override
    public Optional<HtmlElement> parent() {
        return Optional.ofNullable(element.parent()).map(JsoupView::new);
    }

    @Override
    public Optional<HtmlElement> previous() {
        return Optional.ofNullable(element.previousElementSibling()).map(JsoupView::new);
    }

    @Override
    public List<HtmlElement> children() {
        List<HtmlElement> children = new ArrayList<>();
        for (Element child = element.firstElementChild(); child != null; child = child.nextElementSibling()) {
            children.add(new JsoupView(child));
        }
        return children;
    }

    @Override
    public String style(String property) {
        if (styles == null) {
            styles = parseStyles(element.attr("style"));
        }
        return styles.getOrDefault(property, "");
    }

    public static Map<String, String> parseStyles(String attribute) {
        if (attribute.isEmpty()) {
            return Map.of();
        }
        Map<String, String> styles = new LinkedHashMap<>();
        for (String declaration : attribute.split(";", -1)) {
            int colon = declaration.indexOf(':');
            if (colon > 0) {
                styles.put(
                        declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT),
                        declaration
                                .substring(colon + 1)
                                .replace("!important", "")
                                .strip());
            }
        }
        return styles;
    }
}

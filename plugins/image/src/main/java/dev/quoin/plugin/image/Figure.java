package dev.quoin.plugin.image;

import dev.quoin.api.html.HtmlElement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A {@code figure} that one image element can hold whole: a picture, and at most a caption of plain text. */
record Figure(HtmlElement img, String caption) {
    private static final List<String> MARKING_STYLES = List.of(
            "font-weight", "font-style", "text-decoration", "text-decoration-line", "color", "background-color");

    static Optional<Figure> of(HtmlElement figure) {
        List<HtmlElement> children = figure.children();
        Optional<HtmlElement> caption = children.stream()
                .filter(child -> child.is("figcaption") && isPlain(child))
                .findFirst();
        if (children.size() != (caption.isPresent() ? 2 : 1)) {
            return Optional.empty();
        }
        String text = caption.map(Figure::shownText).orElse("");
        return children.stream()
                .filter(child -> child.is("img"))
                .findFirst()
                .filter(img -> text.equals(shownText(figure)))
                .map(img -> new Figure(img, text));
    }

    private static boolean isPlain(HtmlElement caption) {
        return caption.children().isEmpty()
                && MARKING_STYLES.stream()
                        .allMatch(style -> caption.style(style).isEmpty())
                && Stream.iterate(caption.parent(), Optional::isPresent, outer -> outer.flatMap(HtmlElement::parent))
                        .noneMatch(outer -> outer.orElseThrow().is("a"));
    }

    private static String shownText(HtmlElement element) {
        return element.text().replaceAll("\\s+", " ").strip();
    }
}

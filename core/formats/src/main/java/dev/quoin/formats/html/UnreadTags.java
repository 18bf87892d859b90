package dev.quoin.formats.html;

import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.formats.common.Unread;
import dev.quoin.formats.html.markup.JsoupView;
import java.util.List;
import org.jsoup.nodes.Element;

/** What a tag that no plugin reads gives up: its content, and the text and address in its attributes. */
final class UnreadTags {
    private UnreadTags() {}

    /** What was drawn beside the content of an element whose type is away, such as a label, is all that is left of it. */
    static void showDecor(Element body, Snapshot snapshot) {
        for (Element named : body.getElementsByAttribute(Hints.ELEMENT)) {
            if (snapshot.element(named.attr(Hints.ELEMENT)).isEmpty()) {
                named.children().stream()
                        .filter(child -> child.attr(Hints.DECOR).equals(Hints.SKIP))
                        .forEach(child -> child.removeAttr(Hints.DECOR));
            }
        }
    }

    static List<Node> read(Element tag, List<Node> content, Props marks) {
        List<Node> read = switch (tag.normalName()) {
            // Code has no links, with or without a plugin for them.
            case "a" -> tag.closest("pre") == null ? addressed(tag, "href", content, marks) : content;
            case "img" ->
                addressed(
                        tag,
                        tag.hasAttr("data-src") ? "data-src" : "src",
                        List.of(new Text(tag.attr("alt"), marks)),
                        marks);
            case "audio", "embed", "iframe", "source", "video" -> addressed(tag, "src", content, marks);
            case "object" -> addressed(tag, "data", content, marks);
            case "math" -> formula(tag, content, marks);
            default -> content;
        };
        return tag.hasAttr(Hints.ELEMENT)
                ? Unread.withProps(read, Hints.object(new JsoupView(tag), Hints.PROPS), marks, isAlone(tag))
                : read;
    }

    private static List<Node> addressed(Element tag, String attribute, List<Node> content, Props marks) {
        return tag.hasAttr(attribute) || tag.nameIs("img")
                ? Unread.withAddress(content, tag.attr(attribute).strip(), tag.attr("title"), marks, isAlone(tag))
                : content;
    }

    /** MathML's leaves, run together, no longer say what the formula did. Its source does. */
    private static List<Node> formula(Element math, List<Node> content, Props marks) {
        Element annotation = math.selectFirst("annotation");
        String source = (annotation == null ? math.attr("alttext") : annotation.wholeText()).strip();
        return source.isEmpty() ? content : List.of(new Text(source, marks));
    }

    private static boolean isAlone(Element tag) {
        return tag.previousSibling() == null && tag.nextSibling() == null;
    }
}

package dev.quoin.core.shared.content;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns elements into inline content without any plugin's help: what an orphan, or a suspended element, shows. */
public final class PlainForm {
    /** The props that people read, in the order to show them: names, then wording, then addresses. */
    private static final List<String> READABLE = List.of(
            "title",
            "name",
            "label",
            "alt",
            "caption",
            "text",
            "emoji",
            "description",
            "latex",
            "formula",
            "expression",
            "address",
            "url",
            "href",
            "src");

    private final Predicate<Element> keepsInline;

    /** {@code keepsInline} says which inline elements stay as they are; the rest become text. */
    public PlainForm(Predicate<Element> keepsInline) {
        this.keepsInline = keepsInline;
    }

    /** One line per text element. */
    public List<Node> of(Block block) {
        List<Node> nodes = new ArrayList<>();
        addLines(block.value(), block.type(), nodes);
        return Inlines.normalize(nodes);
    }

    public List<Node> of(Element element) {
        List<Node> nodes = new ArrayList<>();
        addLines(List.of(element), null, nodes);
        return Inlines.normalize(nodes);
    }

    /** The children of a text element, with the inline elements that are not kept as text. */
    public List<Node> inline(List<Node> children) {
        List<Node> nodes = new ArrayList<>();
        for (Node child : children) {
            if (!(child instanceof Element element)) {
                nodes.add(child);
            } else if (keepsInline.test(element)) {
                nodes.add(Inlines.isAtom(element) ? element : element.withChildren(inline(element.children())));
            } else if (element.storedText().isEmpty() && !Inlines.isEmpty(element.children())) {
                nodes.addAll(inline(element.children()));
            } else {
                nodes.add(new Text(
                        element.storedText().orElseGet(() -> describe(element, element.type())),
                        Inlines.marks(element)));
            }
        }
        return Inlines.normalize(nodes);
    }

    private void addLines(List<? extends Node> elements, @Nullable String blockType, List<Node> out) {
        for (int i = 0; i < elements.size(); i++) {
            if (i > 0) {
                out.add(Text.of("\n"));
            }
            if (!(elements.get(i) instanceof Element element)) {
                out.add(elements.get(i));
            } else if (element.storedText().isPresent()) {
                out.add(Text.of(element.plainText()));
            } else if (!element.holdsText()) {
                addLines(element.children(), null, out);
            } else if (Inlines.isEmpty(element.children())) {
                out.add(Text.of(describe(element, blockType == null ? element.type() : blockType)));
            } else {
                out.addAll(inline(element.children()));
            }
        }
    }

    private static String describe(Element element, String name) {
        if (element.nodeType().equals(Optional.of(NodeType.BLOCK))) {
            return "";
        }
        Set<String> readable = readable(element.props());
        return readable.isEmpty() && element.nodeType().filter(NodeType::isVoid).isPresent()
                ? "[" + name + "]"
                : String.join(" ", readable);
    }

    /** The values among an element's props that people read. */
    public static Set<String> readable(Props props) {
        Set<String> readable = new LinkedHashSet<>();
        addReadable(props, readable);
        props.forEach((key, value) -> {
            if (value instanceof Props nested) {
                addReadable(nested, readable);
            }
        });
        return readable;
    }

    private static void addReadable(Props props, Set<String> readable) {
        for (String key : READABLE) {
            if (props.get(key) instanceof String text && !text.isBlank() && !text.startsWith("data:")) {
                readable.add(text);
            }
        }
    }
}

package dev.quoin.itests.support;

import dev.quoin.api.model.Align;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.registry.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Documents in forms that are easy to compare. */
public final class Shapes {
    private Shapes() {}

    /** A line per block: {@code "  BulletedList: text"}. */
    public static List<String> outline(Document document) {
        return document.blocks().stream()
                .map(block -> "  ".repeat(block.depth()) + block.type() + ": " + block.plainText())
                .toList();
    }

    /** All of a document but its ids, its default props and how its text happens to be cut into runs. */
    public static List<String> essence(Document document, Snapshot snapshot) {
        return document.blocks().stream()
                .map(block -> {
                    List<String> ids = block.entries().stream()
                            .map(entry -> entry.element().id())
                            .toList();
                    return block.type() + "@" + block.depth()
                            + block.align().map(Align::stored).orElse("") + essence(block.value(), ids, snapshot);
                })
                .toList();
    }

    private static String essence(List<? extends Node> nodes, List<String> ids, Snapshot snapshot) {
        return nodes.stream()
                .map(node -> {
                    if (!(node instanceof Element element)) {
                        return "\"" + node.plainText() + "\"" + sorted(Inlines.marks(node));
                    }
                    Props defaults = snapshot.element(element.type())
                            .map(ElementSpec::defaults)
                            .orElse(Props.EMPTY);
                    Map<String, Object> props = new TreeMap<>(element.props()
                            .filter((key, value) ->
                                    !key.equals("nodeType") && !Objects.equals(value, defaults.get(key)))
                            .toMap());
                    props.replaceAll((key, value) ->
                            key.endsWith("Id") && ids.contains(value) ? ids.indexOf(value) : sorted(value));
                    return element.type()
                            + props
                            + essence(
                                    element.holdsText() ? Inlines.normalize(element.children()) : element.children(),
                                    ids,
                                    snapshot);
                })
                .toList()
                .toString();
    }

    private static Object sorted(Object value) {
        if (!(value instanceof Props props)) {
            return value;
        }
        Map<String, Object> map = new TreeMap<>(props.toMap());
        map.replaceAll((key, inner) -> sorted(inner));
        return map;
    }

    public static List<String> words(String text) {
        return Pattern.compile("[\\p{L}\\p{N}]+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}

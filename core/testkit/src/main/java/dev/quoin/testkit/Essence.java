package dev.quoin.testkit;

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
import org.jspecify.annotations.Nullable;

/** What must be the same after a round trip through HTML or Markdown, in a form that is easy to compare. */
public final class Essence {
    private Essence() {}

    /** All of a document but its ids, its default props and how its text happens to be cut into runs. */
    public static List<String> of(Document document, Snapshot snapshot) {
        return document.blocks().stream()
                .map(block -> {
                    List<String> ids = block.entries().stream()
                            .map(entry -> entry.element().id())
                            .toList();
                    return block.type() + "@" + block.depth()
                            + block.align().map(Align::stored).orElse("") + of(block.value(), ids, snapshot);
                })
                .toList();
    }

    private static String of(List<? extends Node> nodes, List<String> ids, Snapshot snapshot) {
        return nodes.stream()
                .map(node -> {
                    if (!(node instanceof Element element)) {
                        return "\"" + node.plainText() + "\"" + sorted(Inlines.marks(node));
                    }
                    Props defaults = snapshot.element(element.type())
                            .map(ElementSpec::defaults)
                            .orElse(Props.EMPTY);
                    Map<String, @Nullable Object> props = new TreeMap<>(element.props()
                            .filter((key, value) ->
                                    !key.equals("nodeType") && !Objects.equals(value, defaults.get(key)))
                            .toMap());
                    props.replaceAll((key, value) ->
                            key.endsWith("Id") && ids.contains(value) ? ids.indexOf(value) : sorted(value));
                    return element.type()
                            + props
                            + of(
                                    element.holdsText() ? Inlines.normalize(element.children()) : element.children(),
                                    ids,
                                    snapshot);
                })
                .toList()
                .toString();
    }

    private static @Nullable Object sorted(@Nullable Object value) {
        if (!(value instanceof Props props)) {
            return value;
        }
        Map<String, @Nullable Object> map = new TreeMap<>(props.toMap());
        map.replaceAll((key, inner) -> sorted(inner));
        return map;
    }
}

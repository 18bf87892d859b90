package dev.quoin.core.shared.content;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keys that are equal for two readings of the same markup, whose ids and depths may differ. */
final class Likeness {
    private record Shape(String type, Props props, List<Object> children) {}

    private Likeness() {}

    static Object whole(Block block) {
        Map<String, Integer> places = new HashMap<>();
        if (!block.root().holdsText()) {
            block.entries().forEach(entry -> places.put(entry.element().id(), places.size()));
        }
        return List.of(block.type(), block.align(), shapes(block.value(), places));
    }

    /** A block of text, less its own props and alignment. Any other block has none. */
    static @Nullable Object ofContent(Block block) {
        return block.value().size() == 1
                        && block.root().holdsText()
                        && !Inlines.isEmpty(block.root().children())
                ? List.of(block.type(), shapes(block.root().children(), Map.of()))
                : null;
    }

    private static List<Object> shapes(List<? extends Node> nodes, Map<String, Integer> places) {
        return nodes.stream()
                .<Object>map(node -> node instanceof Element element
                        ? new Shape(
                                element.type(), byPlace(element.props(), places), shapes(element.children(), places))
                        : node)
                .toList();
    }

    private static Props byPlace(Props props, Map<String, Integer> places) {
        Props result = props;
        for (int i = 0; i < props.size(); i++) {
            if (ElementIds.isReference(props.keyAt(i))
                    && props.valueAt(i) instanceof String id
                    && places.containsKey(id)) {
                result = result.with(props.keyAt(i), places.get(id));
            }
        }
        return result;
    }
}

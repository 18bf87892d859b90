package dev.quoin.core.editor.change;

import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An operation as the history has it. */
public record Linked(Operation operation, Link link) {
    private static final String LINKS = "links";

    /** The links as members of a change's notes, by the index of their operation. */
    public static Props notes(List<Linked> change) {
        Props.Builder links = Props.builder();
        for (int i = 0; i < change.size(); i++) {
            if (!change.get(i).link.equals(Link.NONE)) {
                links.put(Integer.toString(i), change.get(i).link.toProps());
            }
        }
        Props all = links.build();
        return all.isEmpty() ? all : Props.of(LINKS, all);
    }

    /** A stored change's operations, with the links in its notes. */
    public static List<Linked> of(List<Operation> operations, String notes) {
        Props links =
                notes.contains(LINKS) && Json.readObject(notes).get(LINKS) instanceof Props all ? all : Props.EMPTY;
        Map<String, @Nullable Object> byIndex = links.toMap();
        return IntStream.range(0, operations.size())
                .mapToObj(i -> new Linked(
                        operations.get(i),
                        byIndex.get(Integer.toString(i)) instanceof Props link ? Link.of(link) : Link.NONE))
                .toList();
    }

    /** The document as it was before these operations. */
    public static Document rewind(Document after, List<Linked> operations) {
        Document earlier = after;
        for (int i = operations.size() - 1; i >= 0; i--) {
            earlier = earlier.apply(operations.get(i).operation.inverse());
        }
        return earlier;
    }
}

package dev.quoin.core.editor.change;

import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.core.shared.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An operation as the history has it. */
public record Linked(Operation operation, Link link) {
    private static final String LINKS = "links";

    /** The links as a member of a change's notes, each with the index of its operation. */
    public static Props notes(List<Linked> change) {
        List<Props> links = IntStream.range(0, change.size())
                .filter(i -> !change.get(i).link.equals(Link.NONE))
                .mapToObj(i -> change.get(i).link.toProps().with("operation", i))
                .toList();
        return links.isEmpty() ? Props.EMPTY : Props.of(LINKS, links);
    }

    /** A stored change's operations, with the links in its notes. */
    public static List<Linked> of(List<Operation> operations, String notes) {
        Map<Integer, Link> links = new HashMap<>();
        var stored = new Arguments(notes.contains(LINKS) ? Json.readObject(notes) : Props.EMPTY);
        if (stored.has(LINKS)) {
            stored.list(LINKS, Props.class)
                    .forEach(link -> links.put(new Arguments(link).integer("operation"), Link.of(link)));
        }
        return IntStream.range(0, operations.size())
                .mapToObj(i -> new Linked(operations.get(i), links.getOrDefault(i, Link.NONE)))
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

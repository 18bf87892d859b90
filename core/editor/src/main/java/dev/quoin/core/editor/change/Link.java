package dev.quoin.core.editor.change;

import dev.quoin.api.model.Props;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an operation does not say: where it stands among content that had been deleted. With it, whoever follows a
 * stretch of history sees restored text as the text that it was, and keeps the order of what nobody saw side by side.
 *
 * <p>Each list names deleted content that comes <i>after</i> a place. Without one, a place is after all deleted content.
 *
 * @param converts whether the operation only changes how a block shows, since a type has come or gone
 * @param restores the deletion that an insertion takes back
 * @param at where content is put
 * @param from where moved text begins
 * @param to where moved text ends
 */
public record Link(
        boolean converts,
        @Nullable Grave restores,
        @Nullable List<Grave> at,
        @Nullable List<Grave> from,
        @Nullable List<Grave> to) {
    public static final Link NONE = new Link(false, null, null, null, null);
    public static final Link CONVERSION = new Link(true, null, null, null, null);

    /** Deleted content: how many operations ago it went, and its offset in all that went then. */
    public record Grave(int distance, int offset) {
        /** Stands for whatever deleted content comes first. */
        public static final Grave FIRST = new Grave(-1, 0);
    }

    public static Link inserting(@Nullable Grave restores, @Nullable List<Grave> at) {
        return new Link(false, restores, at, null, null);
    }

    Props toProps() {
        return Props.builder()
                .put("converts", converts ? true : null)
                .put("restores", numbers(restores == null ? null : List.of(restores)))
                .put("at", numbers(at))
                .put("from", numbers(from))
                .put("to", numbers(to))
                .build()
                .filter((key, value) -> value != null);
    }

    static Link of(Props data) {
        List<Grave> restores = graves(data.get("restores"));
        return new Link(
                data.has("converts"),
                restores == null ? null : restores.get(0),
                graves(data.get("at")),
                graves(data.get("from")),
                graves(data.get("to")));
    }

    private static @Nullable List<Integer> numbers(@Nullable List<Grave> graves) {
        return graves == null
                ? null
                : graves.stream()
                        .flatMap(grave -> Stream.of(grave.distance, grave.offset))
                        .toList();
    }

    private static @Nullable List<Grave> graves(@Nullable Object data) {
        return data instanceof List<?> numbers
                ? IntStream.range(0, numbers.size() / 2)
                        .mapToObj(i -> new Grave((Integer) numbers.get(2 * i), (Integer) numbers.get(2 * i + 1)))
                        .toList()
                : null;
    }
}

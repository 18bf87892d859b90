package dev.quoin.drops;

import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropException;
import dev.quoin.api.drops.DropFilters;
import dev.quoin.api.drops.DropTag;
import dev.quoin.api.files.FileReference;
import dev.quoin.api.store.Page;
import dev.quoin.core.spi.storage.DropRecords;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds rows by id, or throws the error that says which is unknown. */
final class Lookups {
    private Lookups() {}

    static Drop drop(DropRecords.Rows rows, String id) {
        return rows.find(id).orElseThrow(() -> new DropException.UnknownDrop(id));
    }

    static DropTag tag(DropRecords.Rows rows, String id) {
        return rows.tag(id).orElseThrow(() -> new DropException.UnknownTag(id));
    }

    static Map<String, DropTag> tags(DropRecords.Rows rows, List<String> ids) {
        return byId(ids.stream().map(id -> tag(rows, id)), DropTag::id);
    }

    static Map<String, FileReference> files(DropRecords.Rows rows, List<String> ids) {
        return byId(
                ids.stream().map(id -> rows.file(id).orElseThrow(() -> new DropException.UnknownFile(id))),
                FileReference::id);
    }

    /** Returns a drop whose tags and files all exist. */
    static Drop checked(DropRecords.Rows rows, Drop drop) {
        tags(rows, drop.tags());
        files(rows, drop.files());
        return drop;
    }

    /** Fetches a page at a time, so that the drops may be changed on the way. */
    static Stream<Drop> all(DropRecords.Rows rows, DropFilters filters) {
        int size = 500;
        return Stream.iterate(
                        rows.list(filters, size, null),
                        page -> !page.items().isEmpty(),
                        page -> page.next() == null
                                ? new Page<>(List.of(), null)
                                : rows.list(filters, size, page.next()))
                .flatMap(page -> page.items().stream());
    }

    static <T> Map<String, T> byId(Stream<T> items, Function<T, String> id) {
        Map<String, T> map = new LinkedHashMap<>();
        items.forEachOrdered(item -> map.put(id.apply(item), item));
        return Collections.unmodifiableMap(map);
    }
}

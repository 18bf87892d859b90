package dev.quoin.deploy;

import dev.quoin.core.spi.BundleRecords;
import dev.quoin.core.spi.BundleRecords.Entry;
import dev.quoin.core.spi.BundleRecords.Wanted;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bundle records, read once and written through. */
final class WantedSet {
    final BundleRecords records;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    WantedSet(BundleRecords records) {
        this.records = records;
        records.all().forEach(entry -> entries.put(entry.name(), entry));
    }

    synchronized List<Entry> all() {
        return List.copyOf(entries.values());
    }

    /** A bundle without a record is wanted as it is shipped. */
    synchronized Entry get(String name) {
        return entries.getOrDefault(name, Entry.of(name));
    }

    boolean is(String name, Wanted wanted) {
        return get(name).wanted() == wanted;
    }

    synchronized void put(Entry entry, byte @Nullable [] jar) {
        if (jar != null || !entry.equals(entries.get(entry.name()))) {
            records.put(entry, jar);
            entries.put(entry.name(), entry);
        }
    }
}

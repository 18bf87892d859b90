package dev.quoin.deploy;

import dev.quoin.api.model.Props;
import dev.quoin.core.spi.storage.BundleRecords;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** This node's copy of the bundle records, which is written through. */
final class WantedSet {
    final BundleRecords records;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private long version;
    private Props options = Props.EMPTY;

    WantedSet(BundleRecords records) {
        this.records = records;
    }

    /** Reads the records again. Returns the entries that have changed, as they were before. */
    List<Entry> reload() {
        BundleRecords.State state = records.read();
        synchronized (this) {
            List<Entry> outdated = state.entries().stream()
                    .filter(entry -> !entry.equals(get(entry.name())))
                    .map(entry -> get(entry.name()))
                    .toList();
            entries.clear();
            state.entries().forEach(entry -> entries.put(entry.name(), entry));
            version = state.version();
            options = state.options();
            return outdated;
        }
    }

    synchronized long version() {
        return version;
    }

    synchronized Props options() {
        return options;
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
            long written = records.put(entry, jar);
            entries.put(entry.name(), entry);
            if (written == version + 1) {
                // The change is this node's own, so its edits need not wait for the rest of it.
                version = written;
                records.reached(written, BundleRecords.Stage.RUNNING);
            }
        }
    }
}

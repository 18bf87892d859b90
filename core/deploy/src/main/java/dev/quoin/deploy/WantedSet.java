package dev.quoin.deploy;

import dev.quoin.api.model.Props;
import dev.quoin.core.spi.storage.BundleRecords;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Previous;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bundle records at one version. It does not change. */
record WantedSet(long version, Map<String, Entry> entries, Props options) {
    /** What the framework holds before the installer has started: the bundles as they are shipped. */
    static final WantedSet AS_SHIPPED = new WantedSet(-1, Map.of(), Props.EMPTY);

    static WantedSet of(BundleRecords.State state) {
        return new WantedSet(state.version(), Map.of(), state.options()).with(state.entries());
    }

    /** In the order of installation. */
    Collection<Entry> all() {
        return entries.values();
    }

    /** A bundle without a record is wanted as it is shipped. */
    Entry get(String name) {
        return entries.getOrDefault(name, Entry.of(name));
    }

    boolean isActive(String name) {
        return get(name).wanted() == Wanted.ACTIVE;
    }

    WantedSet with(List<Entry> changed) {
        Map<String, Entry> next = new LinkedHashMap<>(entries);
        changed.forEach(entry -> next.put(entry.name(), entry));
        return new WantedSet(version, Collections.unmodifiableMap(next), options);
    }

    WantedSet at(long newVersion) {
        return new WantedSet(newVersion, entries, options);
    }

    /** The others whose jars were replaced in the same change as this bundle's. */
    List<String> replacedAlongWith(String name) {
        Previous own = get(name).previous();
        return all().stream()
                .filter(other -> own != null
                        && other.previous() != null
                        && other.previous().changeId().equals(own.changeId())
                        && !other.name().equals(name))
                .map(Entry::name)
                .toList();
    }
}

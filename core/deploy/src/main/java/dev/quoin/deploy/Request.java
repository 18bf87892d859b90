package dev.quoin.deploy;

import dev.quoin.core.spi.storage.BundleRecords.Entry;
import java.util.List;
import java.util.Set;

/**
 * Jars to install as one change. They are read and checked before it waits for its turn.
 *
 * @param kept installed bundles that are to run with the jars that they have
 * @param expendable other bundles that it may leave unable to start
 * @param basis for a rollback, the entries whose jars these are
 */
record Request(List<Incoming> jars, List<String> kept, Set<String> expendable, List<Entry> basis) {
    /** A jar, which is the distribution's, or from a file in the deploy folder, or neither. */
    record Incoming(BundleJar jar, boolean shipped, String deployedFile) {}

    static Request of(List<Incoming> jars) {
        return new Request(jars, List.of(), Set.of(), List.of());
    }

    boolean isRollback() {
        return !basis.isEmpty();
    }
}

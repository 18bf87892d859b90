package dev.quoin.core.spi.storage;

import dev.quoin.api.Subscription;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.registry.Provision;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The set of bundles that a host should run, as it survives a restart. */
@ProviderType
public interface BundleRecords {
    /** What is wanted of a bundle. */
    enum Wanted {
        ACTIVE,
        STOPPED,
        UNINSTALLED
    }

    /**
     * One bundle.
     *
     * @param jarId what tells its stored jar from earlier ones; empty for a bundle that the distribution ships
     * @param deployedFile the file in the deploy folder that it came from, or empty
     * @param deployedHash that file's content when it was last acted on
     * @param previous the jar that its present one took the place of
     */
    record Entry(
            String name,
            Wanted wanted,
            Set<Provision> provisions,
            String jarId,
            String deployedFile,
            String deployedHash,
            @Nullable Previous previous) {
        public static Entry of(String name) {
            return new Entry(name, Wanted.ACTIVE, Set.of(), "", "", "", null);
        }

        public boolean hasJar() {
            return !jarId.isEmpty();
        }

        public Entry with(Wanted newWanted, Set<Provision> newProvisions) {
            return new Entry(name, newWanted, newProvisions, jarId, deployedFile, deployedHash, previous);
        }

        public Entry withJar(String newJarId, @Nullable Previous newPrevious) {
            return new Entry(name, wanted, provisions, newJarId, deployedFile, deployedHash, newPrevious);
        }

        public Entry deployedFrom(String file, String hash) {
            return new Entry(name, wanted, provisions, jarId, file, hash, previous);
        }
    }

    /**
     * The jar that a rollback goes back to.
     *
     * @param shipped whether it is the distribution's, and so is not stored
     * @param changeId the change that replaced it, which is also the {@code jarId} of each jar that this change stored
     */
    record Previous(String version, boolean shipped, String changeId) {}

    /** An entry to store. A null jar keeps the stored one, which is dropped if the entry no longer tells of it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Write(Entry entry, byte @Nullable [] jar, byte @Nullable [] previousJar) {}

    /**
     * The records at one moment. Each change has the next version.
     *
     * @param entries in the order of installation
     * @param options those that were set for each plugin type
     */
    record State(long version, List<Entry> entries, Props options) {}

    /** How far a node has come with a version. */
    enum Stage {
        /** Its registry knows which types there are. */
        KNOWN,
        /** Its bundles have had their turn to start. */
        RUNNING
    }

    State read();

    /** Stores all of the entries or none, and returns the new version. */
    long put(List<Write> writes);

    /** Empty options remove those that were set. */
    void setOptions(String pluginType, Props options);

    byte[] jar(String name);

    byte[] previousJar(String name);

    /** The stored content that uses any of these provisions. */
    Installer.Impact impact(Set<Provision> provisions);

    /** How many stored blocks hold an element whose data version is later than the one given for its type. */
    long countTooNew(Map<String, Integer> dataVersions);

    /** Whether other nodes change the records too. */
    default boolean isShared() {
        return false;
    }

    /** Keeps other nodes from changing entries until it is closed. */
    default Subscription lock() {
        return () -> {};
    }

    /** Calls a listener, which must not block, when the records may have changed. */
    default Subscription whenChanged(Runnable listener) {
        return () -> {};
    }

    /** Lets those go on who wait for this node to catch up. */
    default void reached(long version, Stage stage) {}
}

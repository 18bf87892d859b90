package dev.quoin.core.spi.storage;

import dev.quoin.api.Subscription;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.registry.Provision;
import java.util.List;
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
     */
    record Entry(
            String name,
            Wanted wanted,
            Set<Provision> provisions,
            String jarId,
            String deployedFile,
            String deployedHash) {
        public static Entry of(String name) {
            return new Entry(name, Wanted.ACTIVE, Set.of(), "", "", "");
        }

        public boolean hasJar() {
            return !jarId.isEmpty();
        }

        public Entry with(Wanted newWanted, Set<Provision> newProvisions) {
            return new Entry(name, newWanted, newProvisions, jarId, deployedFile, deployedHash);
        }

        public Entry withJar(boolean stored) {
            return new Entry(name, wanted, provisions, stored ? Ids.next() : "", deployedFile, deployedHash);
        }

        public Entry deployedFrom(String file, String hash) {
            return new Entry(name, wanted, provisions, jarId, file, hash);
        }
    }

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

    /**
     * Stores an entry, and returns the new version. A null jar keeps the stored one if the entry has one, and an entry
     * without one drops it.
     */
    long put(Entry entry, byte @Nullable [] jar);

    /** Empty options remove those that were set. */
    void setOptions(String pluginType, Props options);

    byte[] jar(String name);

    /** The stored content that uses any of these provisions. */
    Installer.Impact impact(Set<Provision> provisions);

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

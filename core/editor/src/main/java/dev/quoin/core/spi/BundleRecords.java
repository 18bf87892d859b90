package dev.quoin.core.spi;

import dev.quoin.api.deploy.Installer;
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
     * @param hasJar false for one that the distribution ships
     * @param deployedFile the file in the deploy folder that it came from, or empty
     * @param deployedHash that file's content when it was last acted on
     */
    record Entry(
            String name,
            Wanted wanted,
            Set<Provision> provisions,
            boolean hasJar,
            String deployedFile,
            String deployedHash) {
        public static Entry of(String name) {
            return new Entry(name, Wanted.ACTIVE, Set.of(), false, "", "");
        }

        public Entry with(Wanted newWanted, Set<Provision> newProvisions) {
            return new Entry(name, newWanted, newProvisions, hasJar, deployedFile, deployedHash);
        }

        public Entry withJar(boolean stored) {
            return new Entry(name, wanted, provisions, stored, deployedFile, deployedHash);
        }

        public Entry deployedFrom(String file, String hash) {
            return new Entry(name, wanted, provisions, hasJar, file, hash);
        }
    }

    /** In the order of installation. */
    List<Entry> all();

    /** Stores an entry. A null jar keeps the stored one if the entry has one, and an entry without one drops it. */
    void put(Entry entry, byte @Nullable [] jar);

    byte[] jar(String name);

    /** The stored content that uses any of these provisions. */
    Installer.Impact impact(Set<Provision> provisions);
}

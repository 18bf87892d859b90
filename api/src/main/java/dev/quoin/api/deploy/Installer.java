package dev.quoin.api.deploy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The one way that bundles come and go. A name is a bundle's symbolic name, or that name's last part.
 *
 * <p>An installed bundle runs with all the rights of the host.
 */
@ProviderType
public interface Installer {
    /**
     * The outcome of an install.
     *
     * @param bundle the bundle, whose types are usable
     * @param updated whether it took the place of another version
     */
    record Installed(BundleInfo bundle, boolean updated) {}

    /**
     * The stored content that uses a bundle.
     *
     * @param documents how many documents
     * @param blocks how many blocks in them
     */
    record Impact(long documents, long blocks) {}

    /**
     * The outcome of a change to a set of bundles.
     *
     * @param bundles those that were installed or updated
     * @param lostTypes the types, marks and drop types that no bundle provides any more
     * @param impact the content that uses those
     */
    record Changed(List<Installed> bundles, List<String> lostTypes, Impact impact) {}

    /**
     * A bundle in the catalogue.
     *
     * @param name its symbolic name
     * @param version the highest on offer
     * @param title what people call it
     * @param installed whether any version of it is installed
     */
    record Available(String name, String version, String title, boolean installed) {}

    List<BundleInfo> list();

    BundleDetails details(String name);

    /** The shipped bundles, and those of the host's repositories. */
    List<Available> catalogue();

    /** Installs or updates from a jar. If it cannot resolve or start, nothing changes and the error says why. */
    Installed install(InputStream jar) throws IOException;

    /** Installs or updates several jars as one change: all of them, or none. */
    Changed installAll(List<? extends InputStream> jars) throws IOException;

    /** Installs a bundle of the {@link #catalogue}, with those that it needs. It keeps an installed version that is no lower. */
    Changed installFromCatalogue(String name) throws IOException;

    /** Goes back to the jar before, with the bundles that were updated along with it. A second rollback undoes the first. */
    Changed rollback(String name) throws IOException;

    /** Tries {@link #installAll} apart from the host, and changes nothing. */
    Forecast rehearseAll(List<? extends InputStream> jars) throws IOException;

    /** Tries {@link #installFromCatalogue} apart from the host, and changes nothing. */
    Forecast rehearseFromCatalogue(String name) throws IOException;

    /** Tries {@link #rollback} apart from the host, and changes nothing. */
    Forecast rehearseRollback(String name) throws IOException;

    /** What {@link #uninstall} would affect. */
    Impact impact(String name);

    /** Removes a bundle, which turns its content into plain text until it is installed again. */
    Impact uninstall(String name);

    /** Suspends a bundle's types. Their content is kept as it is. */
    BundleInfo stop(String name);

    BundleInfo start(String name);
}

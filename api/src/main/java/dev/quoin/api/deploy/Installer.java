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

    List<BundleInfo> list();

    /** Installs or updates from a jar. If it cannot resolve or start, nothing changes and the error says why. */
    Installed install(InputStream jar) throws IOException;

    /** What {@link #uninstall} would affect. */
    Impact impact(String name);

    /** Removes a bundle, which turns its content into plain text until it is installed again. */
    Impact uninstall(String name);

    /** Suspends a bundle's types. Their content is kept as it is. */
    BundleInfo stop(String name);

    BundleInfo start(String name);
}

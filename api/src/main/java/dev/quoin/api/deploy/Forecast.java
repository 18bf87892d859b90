package dev.quoin.api.deploy;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What a change to the bundles would do, as a dry run found. */
@ProviderType
public interface Forecast {
    /**
     * A bundle that would be installed or updated.
     *
     * @param name its symbolic name
     * @param version the version that it would have
     * @param previousVersion the version that it has now
     */
    record Move(String name, String version, Optional<String> previousVersion) {}

    List<Move> bundles();

    /** The types, marks and drop types that no bundle would provide any more. */
    List<String> lostTypes();

    /** The content that uses the lost types. */
    Installer.Impact impact();

    /** How many stored blocks have a later data version than these jars know. They would be kept, and not editable. */
    long tooNew();

    /** What did not resolve or start, and which migrations and renderers threw, in plain words. */
    List<String> problems();
}

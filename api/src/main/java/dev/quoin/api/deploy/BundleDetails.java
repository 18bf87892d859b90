package dev.quoin.api.deploy;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** How an installed bundle hangs together with the others, and where it is from. */
@ProviderType
public interface BundleDetails {
    /**
     * An import, a service reference or another requirement.
     *
     * @param kind {@code package}, {@code bundle}, {@code service}, or the requirement's namespace
     * @param name the name of the package, bundle or service
     * @param provider the bundle that offers it
     * @param optional whether the bundle works without it
     * @param met whether the bundle has it, or would if it started
     */
    record Need(String kind, String name, Optional<String> provider, boolean optional, boolean met) {}

    /**
     * What a rollback goes back to.
     *
     * @param version that of the jar before
     * @param with the bundles that go back along with it
     */
    record Previous(String version, List<String> with) {}

    BundleInfo bundle();

    List<Need> needs();

    /** The bundles that cannot do without it, directly or through others. */
    List<String> dependents();

    /** The name in the certificate of whoever signed its jar. */
    Optional<String> signer();

    Optional<Previous> previous();
}

package dev.quoin.core.container;

import dev.quoin.api.Limits;
import java.util.Collection;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/**
 * In a container that is not Quoin's launcher, keeps the dynamic imports of the container's own libraries away from the
 * bundles that Quoin installed, whose every update would otherwise restart them.
 */
final class ContainerFence implements ResolverHookFactory, ResolverHook {
    private static final String API = Limits.class.getPackageName();

    @Override
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        return this;
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        // Only a dynamic import is looked for once its bundle is wired.
        BundleWiring wired = requirement.getRevision().getWiring();
        if (wired != null && !isInstalledByQuoin(requirement.getRevision()) && !usesApi(wired)) {
            candidates.removeIf(candidate -> isInstalledByQuoin(candidate.getRevision()));
        }
    }

    private static boolean isInstalledByQuoin(BundleRevision revision) {
        return revision.getBundle().getLocation().startsWith("quoin:");
    }

    private static boolean usesApi(BundleWiring wiring) {
        return wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).stream()
                .map(wire -> wire.getCapability().getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))
                .anyMatch(name -> String.valueOf(name).startsWith(API));
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {}

    @Override
    public void end() {}
}

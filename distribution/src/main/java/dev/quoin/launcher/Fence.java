package dev.quoin.launcher;

import java.util.Collection;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps the host's own bundles from wiring to any others, as their optional and dynamic imports would. So no refresh
 * of an installed bundle reaches them.
 *
 * @param lastOwn the id of the host's last bundle; they are installed first
 */
record Fence(long lastOwn) implements ResolverHookFactory, ResolverHook {
    @Override
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        return this;
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        if (isOwn(requirement.getRevision())) {
            candidates.removeIf(candidate -> !isOwn(candidate.getRevision()));
        }
    }

    private boolean isOwn(BundleRevision revision) {
        return revision.getBundle().getBundleId() <= lastOwn;
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {}

    @Override
    public void end() {}
}

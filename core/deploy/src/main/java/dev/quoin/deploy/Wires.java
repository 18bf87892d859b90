package dev.quoin.deploy;

import dev.quoin.deploy.diagnosis.Requirements;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Questions about how bundles are wired to each other. */
final class Wires {
    private Wires() {}

    /** The same bundles, each after those that it imports from, and otherwise in their order. */
    static List<Bundle> providersFirst(List<Bundle> bundles) {
        List<Bundle> ordered = new ArrayList<>();
        Set<Bundle> waiting = new HashSet<>(bundles);
        bundles.forEach(bundle -> visit(bundle, waiting, ordered));
        return ordered;
    }

    private static void visit(Bundle bundle, Set<Bundle> waiting, List<Bundle> ordered) {
        if (waiting.remove(bundle)) {
            required(bundle).forEach(wire -> visit(wire.getProvider().getBundle(), waiting, ordered));
            ordered.add(bundle);
        }
    }

    /** The bundles that were resolved without something optional, which one of the newcomers has. */
    static List<Bundle> wouldGain(List<Bundle> bundles, List<Bundle> newcomers) {
        List<BundleCapability> offered = newcomers.stream()
                .flatMap(Wires::wiring)
                .flatMap(wiring -> wiring.getCapabilities(null).stream())
                .toList();
        return bundles.stream()
                .filter(bundle -> !offered.isEmpty() && !newcomers.contains(bundle))
                .filter(bundle -> goneWithout(bundle)
                        .anyMatch(requirement -> offered.stream()
                                .anyMatch(
                                        capability -> capability.getNamespace().equals(requirement.getNamespace())
                                                && requirement.matches(capability))))
                .toList();
    }

    private static Stream<BundleRequirement> goneWithout(Bundle bundle) {
        List<BundleRequirement> wired =
                required(bundle).map(BundleWire::getRequirement).toList();
        return wiring(bundle)
                .flatMap(wiring -> wiring.getRevision().getDeclaredRequirements(null).stream())
                .filter(requirement -> Requirements.isForResolving(requirement)
                        && Requirements.resolution(requirement).equals("optional")
                        && !wired.contains(requirement));
    }

    private static Stream<BundleWire> required(Bundle bundle) {
        return wiring(bundle)
                .flatMap(wiring -> Stream.ofNullable(wiring.getRequiredWires(null)))
                .flatMap(List::stream);
    }

    private static Stream<BundleWiring> wiring(Bundle bundle) {
        return Stream.ofNullable(bundle.adapt(BundleWiring.class));
    }
}

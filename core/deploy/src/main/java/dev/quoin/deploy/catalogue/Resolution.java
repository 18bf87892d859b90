package dev.quoin.deploy.catalogue;

import static dev.quoin.api.QuoinException.refused;
import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import dev.quoin.deploy.diagnosis.Requirements;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.utils.resource.CapabilitySet;
import org.apache.felix.utils.resource.RequirementImpl;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.ResolveContext;
import org.osgi.service.resolver.Resolver;

/** Has the framework's resolver pick from the catalogue what a bundle needs beyond what is installed. */
final class Resolution extends ResolveContext {
    private final BundleContext context;
    private final Resource root;

    /** The name of each resource that may be used. The installed ones come first, and then the highest versions. */
    private final Map<Resource, String> usable;

    private final Set<String> gaps = new LinkedHashSet<>();
    private final Map<Resource, Wiring> wirings = new HashMap<>();

    private Resolution(BundleContext context, Resource root, Map<Resource, String> usable) {
        this.context = context;
        this.root = root;
        this.usable = usable;
        for (Resource resource : usable.keySet()) {
            if (resource instanceof BundleRevision installed && installed.getWiring() != null) {
                wirings.put(installed, installed.getWiring());
            }
        }
    }

    static List<Offer> choose(BundleContext context, String name, Catalogue.Stock stock) {
        Map<Resource, String> all = new LinkedHashMap<>();
        BundleRevision present = null;
        for (Bundle bundle : context.getBundles()) {
            BundleRevision revision = bundle.adapt(BundleRevision.class);
            if (revision != null) {
                all.put(revision, String.valueOf(bundle.getSymbolicName()));
                present = name.equals(bundle.getSymbolicName()) ? revision : present;
            }
        }
        stock.offers().forEach(offer -> all.put(offer.resource(), offer.name()));
        List<Resource> roots = new ArrayList<>();
        for (Offer offer : stock.versionsOf(name)) {
            if (present == null || Versions.ORDER.compare(offer.version(), present.getVersion()) > 0) {
                roots.add(offer.resource());
            }
        }
        if (present != null) {
            roots.add(present);
        }
        Set<Resource> chosen = firstThatResolves(roots, root -> new Resolution(context, root, pin(all, root)));
        return stock.offers().stream()
                .filter(offer -> chosen.contains(offer.resource()))
                .sorted(Comparator.comparing(offer -> offer.name().equals(name)))
                .toList();
    }

    private static Set<Resource> firstThatResolves(List<Resource> options, Function<Resource, Resolution> attempt) {
        QuoinException first = null;
        for (Resource option : options) {
            try {
                return attempt.apply(option).resolve();
            } catch (QuoinException e) {
                first = first == null ? e : first;
            }
        }
        throw requireNonNull(first);
    }

    /** Leaves out the other versions of a resource. */
    private static Map<Resource, String> pin(Map<Resource, String> resources, Resource version) {
        Map<Resource, String> pinned = new LinkedHashMap<>(resources);
        pinned.entrySet()
                .removeIf(other -> other.getValue().equals(resources.get(version)) && other.getKey() != version);
        return pinned;
    }

    /** A host has one version of each bundle. The resolver does not know that, so where it takes two, each is tried alone. */
    private Set<Resource> resolve() {
        Set<Resource> used = wire();
        Map<String, List<Resource>> byName = usable.keySet().stream()
                .filter(used::contains)
                .collect(Collectors.groupingBy(resource -> requireNonNull(usable.get(resource))));
        return byName.values().stream()
                .filter(versions -> versions.size() > 1)
                .findFirst()
                .map(versions ->
                        firstThatResolves(versions, version -> new Resolution(context, root, pin(usable, version))))
                .orElse(used);
    }

    private Set<Resource> wire() {
        ServiceReference<Resolver> resolver = context.getServiceReference(Resolver.class);
        if (resolver == null) {
            throw refused("this container has no Resolver service; install the jars themselves");
        }
        try {
            Set<Resource> used = new HashSet<>();
            context.getService(resolver).resolve(this).forEach((resource, wires) -> {
                used.add(resource);
                wires.forEach(wire -> used.add(wire.getProvider()));
            });
            return used;
        } catch (ResolutionException e) {
            throw new QuoinException(
                    QuoinException.Kind.PLUGIN_FAULT,
                    gaps.isEmpty() ? String.valueOf(e.getMessage()) : String.join("; ", gaps),
                    e);
        } finally {
            context.ungetService(resolver);
        }
    }

    @Override
    public Collection<Resource> getMandatoryResources() {
        return List.of(root);
    }

    /** What is optional is not fetched. */
    @Override
    public List<Capability> findProviders(Requirement requirement) {
        boolean mandatory = Requirements.resolution(requirement).equals("mandatory");
        List<Capability> providers = matching(requirement)
                .filter(capability -> mandatory || wirings.containsKey(capability.getResource()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (mandatory && providers.isEmpty()) {
            gaps.add(usable.get(requirement.getResource()) + " "
                    + Requirements.describe(
                            requirement, offered(requirement.getNamespace()).toList(), "the catalogue"));
        }
        return providers;
    }

    /** A service counts if none runs and a bundle declares that it has one. Otherwise the component waits for it. */
    @Override
    public boolean isEffective(Requirement requirement) {
        return Requirements.isForResolving(requirement)
                || (requirement.getNamespace().equals(Requirements.SERVICE)
                        && !isRegistered(requirement)
                        && matching(requirement).findAny().isPresent());
    }

    private boolean isRegistered(Requirement service) {
        try {
            return context.getAllServiceReferences(null, service.getDirectives().get("filter")) != null;
        } catch (InvalidSyntaxException matchesNothing) {
            return false;
        }
    }

    @Override
    public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
        capabilities.add(hosted);
        return capabilities.size() - 1;
    }

    @Override
    public Map<Resource, Wiring> getWirings() {
        return wirings;
    }

    private Stream<Capability> matching(Requirement requirement) {
        var filter = RequirementImpl.getFilter(requirement);
        return offered(requirement.getNamespace()).filter(capability -> CapabilitySet.matches(capability, filter));
    }

    /** A resolved bundle no longer exports a package that it has imported from another. */
    private Stream<Capability> offered(String namespace) {
        return usable.keySet().stream().flatMap(resource -> {
            Wiring wiring = wirings.get(resource);
            return wiring == null || namespace.equals(Requirements.SERVICE)
                    ? resource.getCapabilities(namespace).stream()
                    : Stream.ofNullable(wiring.getResourceCapabilities(namespace))
                            .flatMap(List::stream);
        });
    }
}

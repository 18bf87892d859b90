package dev.quoin.deploy.diagnosis;

import dev.quoin.api.deploy.BundleDetails.Need;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.resource.Requirement;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;

/** Tells what a bundle needs, and who needs it. */
public final class Needs {
    /** Declarative Services gives each component this reference, which is always met unless the component narrows it. */
    private static final String CONDITION = "osgi.ds.satisfying.condition";

    private final BundleContext context;
    private final ServiceComponentRuntime components;

    public Needs(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
    }

    public List<Need> of(Bundle bundle) {
        return of(bundle, Requirements.offered(context));
    }

    /** Those of the candidates that cannot do without a bundle, directly or through each other. */
    public List<String> dependents(Bundle bundle, List<Bundle> candidates) {
        if (standsAlone(bundle, candidates)) {
            return List.of();
        }
        List<BundleCapability> offered = Requirements.offered(context);
        Map<String, Set<String>> providers = new LinkedHashMap<>();
        candidates.forEach(other -> providers.put(other.getSymbolicName(), indispensableTo(other, offered)));
        List<String> reached = new ArrayList<>(List.of(bundle.getSymbolicName()));
        for (int next = 0; next < reached.size(); next++) {
            String provider = reached.get(next);
            providers.forEach((name, used) -> {
                if (used.contains(provider) && !reached.contains(name)) {
                    reached.add(name);
                }
            });
        }
        return reached.stream().skip(1).sorted().toList();
    }

    /** Most plugins serve the registry alone, which is far quicker to see than what all the others need. */
    private static boolean standsAlone(Bundle bundle, List<Bundle> candidates) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        ServiceReference<?>[] published = bundle.getRegisteredServices();
        return wiring != null
                && List.of().equals(wiring.getProvidedWires(null))
                && candidates.stream().noneMatch(other -> other.getState() == Bundle.INSTALLED)
                && Stream.ofNullable(published)
                        .flatMap(Arrays::stream)
                        .allMatch(service -> Diagnosis.REGISTERED_KINDS.containsAll(
                                        List.of((String[]) service.getProperty(Constants.OBJECTCLASS)))
                                && Stream.ofNullable(service.getUsingBundles())
                                        .flatMap(Arrays::stream)
                                        .noneMatch(candidates::contains));
    }

    private Set<String> indispensableTo(Bundle bundle, List<BundleCapability> offered) {
        List<Need> needs = of(bundle, offered);
        Set<String> providers = new HashSet<>();
        // An activator declares nothing, so whatever service it holds counts, unless a reference calls it optional.
        ServiceReference<?>[] inUse = bundle.getServicesInUse();
        Stream.ofNullable(inUse)
                .flatMap(Arrays::stream)
                .flatMap(service -> nameOf(service.getBundle()).stream())
                .forEach(providers::add);
        needs.stream().filter(Need::optional).forEach(need -> need.provider().ifPresent(providers::remove));
        needs.stream()
                .filter(need -> !need.optional())
                .forEach(need -> need.provider().ifPresent(providers::add));
        return providers;
    }

    private List<Need> of(Bundle bundle, List<BundleCapability> offered) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (revision == null) {
            return List.of();
        }
        List<Need> references = references(bundle);
        Stream<Need> imports = revision.getDeclaredRequirements(null).stream()
                .filter(requirement -> Requirements.isForResolving(requirement)
                        && !Requirements.resolution(requirement).equals("dynamic"))
                .map(requirement -> need(revision, requirement, offered));
        // Only a running bundle has components. Its manifest tells of their references all the same.
        Stream<Need> declared = revision.getDeclaredRequirements(Requirements.SERVICE).stream()
                .filter(requirement -> !Requirements.isForResolving(requirement))
                .flatMap(requirement -> Requirements.name(requirement)
                        .filter(name -> references.stream()
                                .noneMatch(need -> need.name().equals(name)))
                        .map(name -> service(name, Requirements.filter(requirement), isOptional(requirement)))
                        .stream());
        return Stream.of(imports, references.stream(), declared)
                .flatMap(needs -> needs)
                .distinct()
                .toList();
    }

    private static Need need(BundleRevision revision, BundleRequirement requirement, List<BundleCapability> offered) {
        List<Bundle> able = Requirements.providers(requirement, offered);
        BundleWiring wiring = revision.getWiring();
        Bundle self = revision.getBundle();
        Optional<Bundle> provider = wiring == null
                ? able.stream().findFirst()
                : Stream.ofNullable(wiring.getRequiredWires(requirement.getNamespace()))
                        .flatMap(List::stream)
                        .filter(wire -> wire.getRequirement().equals(requirement))
                        .map(wire -> wire.getProvider().getBundle())
                        .findFirst()
                        // A bundle that imports its own export has no wire for that.
                        .or(() -> Optional.of(self).filter(able::contains));
        String kind = switch (requirement.getNamespace()) {
            case BundleRevision.PACKAGE_NAMESPACE -> "package";
            case BundleRevision.BUNDLE_NAMESPACE -> "bundle";
            case Requirements.SERVICE -> "service";
            default -> requirement.getNamespace();
        };
        return new Need(
                kind,
                Requirements.name(requirement).orElse(Requirements.filter(requirement)),
                provider.flatMap(Needs::nameOf),
                isOptional(requirement),
                provider.filter(found -> found.equals(self) || found.getState() != Bundle.INSTALLED)
                        .isPresent());
    }

    private List<Need> references(Bundle bundle) {
        List<Need> needs = new ArrayList<>();
        for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
            for (ReferenceDTO reference : component.references) {
                boolean optional = reference.cardinality.startsWith("0");
                Need need = boundTo(component, reference)
                        .map(provider ->
                                new Need("service", reference.interfaceName, Optional.of(provider), optional, true))
                        .orElseGet(() -> service(reference.interfaceName, reference.target, optional));
                if (!reference.name.equals(CONDITION) || !need.met()) {
                    needs.add(need);
                }
            }
        }
        return needs;
    }

    private Optional<String> boundTo(ComponentDescriptionDTO component, ReferenceDTO reference) {
        return components.getComponentConfigurationDTOs(component).stream()
                .flatMap(configuration -> Arrays.stream(configuration.satisfiedReferences))
                .filter(satisfied -> satisfied.name.equals(reference.name))
                .flatMap(satisfied -> Arrays.stream(satisfied.boundServices))
                .flatMap(service -> nameOf(context.getBundle(service.bundle)).stream())
                .findFirst();
    }

    private Need service(String name, @Nullable String filter, boolean optional) {
        Optional<String> provider;
        try {
            ServiceReference<?>[] found = context.getAllServiceReferences(name, filter);
            provider = Stream.ofNullable(found)
                    .flatMap(Arrays::stream)
                    .max(Comparator.naturalOrder())
                    .flatMap(service -> nameOf(service.getBundle()));
        } catch (InvalidSyntaxException matchesNothing) {
            provider = Optional.empty();
        }
        return new Need("service", name, provider, optional, provider.isPresent());
    }

    private static boolean isOptional(Requirement requirement) {
        return Requirements.resolution(requirement).equals("optional");
    }

    private static Optional<String> nameOf(@Nullable Bundle bundle) {
        return Optional.ofNullable(bundle).map(Bundle::getSymbolicName);
    }
}

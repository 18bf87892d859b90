package dev.quoin.deploy;

import dev.quoin.api.QuoinException;
import dev.quoin.api.drops.DropType;
import dev.quoin.api.plugin.Extension;
import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.Theme;
import dev.quoin.core.spi.registry.Providers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** Says in plain words why a bundle does not work. */
final class Diagnosis {
    private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;
    private static final String JAVA = "osgi.ee";
    private static final Pattern LOWEST_VERSION = Pattern.compile("version>?=([\\d.]*\\d)");
    private static final Pattern CAUSE = Pattern.compile("(?m)^Caused by: (.*)");
    private static final Set<String> REGISTERED_KINDS = Set.of(
            Plugin.class.getName(),
            Mark.class.getName(),
            Theme.class.getName(),
            Extension.class.getName(),
            DropType.class.getName());

    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final Providers providers;

    Diagnosis(BundleContext context, ServiceComponentRuntime components, Providers providers) {
        this.context = context;
        this.components = components;
        this.providers = providers;
    }

    /** What an unresolved bundle needs and nothing offers. */
    Optional<String> missing(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (revision == null || bundle.getState() != Bundle.INSTALLED) {
            return Optional.empty();
        }
        List<BundleCapability> offered = Arrays.stream(context.getBundles())
                .map(other -> other.adapt(BundleRevision.class))
                .filter(Objects::nonNull)
                .flatMap(other -> other.getDeclaredCapabilities(null).stream())
                .toList();
        String needs = revision.getDeclaredRequirements(null).stream()
                .filter(Diagnosis::isMandatory)
                .filter(requirement -> offered.stream()
                        .noneMatch(capability -> capability.getNamespace().equals(requirement.getNamespace())
                                && requirement.matches(capability)))
                .map(requirement -> describe(requirement, offered))
                .distinct()
                .collect(Collectors.joining("; "));
        return Optional.of(needs).filter(text -> !text.isEmpty());
    }

    /** Why a bundle that has started is of no use. Declarative Services only logs such failures. */
    Optional<String> failure(Bundle bundle) {
        return providers
                .rejection(bundle.getSymbolicName())
                .or(() -> configurations(bundle)
                        .filter(configuration -> configuration.state == ComponentConfigurationDTO.FAILED_ACTIVATION)
                        .map(configuration -> "its component " + configuration.description.name
                                + " failed to activate: " + rootCause(configuration.failure))
                        .findFirst())
                .or(() -> unusableService(bundle));
    }

    /** The services that its components wait for. */
    List<String> waits(Bundle bundle) {
        return configurations(bundle)
                .flatMap(configuration -> Arrays.stream(configuration.unsatisfiedReferences)
                        .flatMap(unsatisfied -> Arrays.stream(configuration.description.references)
                                .filter(reference -> reference.name.equals(unsatisfied.name)))
                        .map(reference ->
                                configuration.description.name + " waits for the service " + reference.interfaceName))
                .toList();
    }

    static String rootCause(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; depth < 20 && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        return root instanceof BundleException || root instanceof QuoinException
                ? String.valueOf(root.getMessage())
                : root.toString();
    }

    private static String rootCause(String stackTrace) {
        return CAUSE.matcher(stackTrace)
                .results()
                .map(cause -> cause.group(1))
                .reduce((outer, inner) -> inner)
                .orElseGet(() -> stackTrace.lines().findFirst().orElse(""));
    }

    /** A component whose class cannot be loaded is published all the same, and gives no object. */
    private Optional<String> unusableService(Bundle bundle) {
        ServiceReference<?>[] published = bundle.getRegisteredServices();
        for (ServiceReference<?> reference : published == null ? new ServiceReference<?>[0] : published) {
            if (reference.getProperty(Constants.OBJECTCLASS) instanceof String[] kinds
                    && Arrays.stream(kinds).anyMatch(REGISTERED_KINDS::contains)) {
                if (!reference.isAssignableTo(context.getBundle(), kinds[0])) {
                    return Optional.of("it has its own copy of the Quoin API; import the API's packages instead");
                }
                if (context.getService(reference) == null) {
                    return Optional.of("its service "
                            + Objects.requireNonNullElse(reference.getProperty("component.name"), kinds[0])
                            + " cannot be created; a class may be missing from the jar");
                }
                context.ungetService(reference);
            }
        }
        return Optional.empty();
    }

    private Stream<ComponentConfigurationDTO> configurations(Bundle bundle) {
        return components.getComponentDescriptionDTOs(bundle).stream()
                .flatMap(description -> components.getComponentConfigurationDTOs(description).stream());
    }

    private static boolean isMandatory(BundleRequirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                && directives.getOrDefault("effective", "resolve").equals("resolve");
    }

    private static String describe(BundleRequirement requirement, List<BundleCapability> offered) {
        String namespace = requirement.getNamespace();
        String filter = requirement.getDirectives().getOrDefault("filter", "");
        Matcher named = Pattern.compile(Pattern.quote(namespace) + "=([^)]+)").matcher(filter);
        if (!named.find()) {
            return "needs " + namespace + " " + filter + ", which this host does not have";
        }
        String name = named.group(1);
        Matcher lowest = LOWEST_VERSION.matcher(filter);
        String version = lowest.find() ? " " + brief(lowest.group(1)) : "";
        if (namespace.equals(JAVA)) {
            return "needs Java" + version + ", this host has "
                    + Runtime.version().feature();
        }
        String present = offered.stream()
                .filter(capability -> name.equals(capability.getAttributes().get(namespace)))
                .map(capability -> capability
                        .getAttributes()
                        .get(namespace.equals(BundleRevision.BUNDLE_NAMESPACE) ? "bundle-version" : "version"))
                .filter(Version.class::isInstance)
                .map(found -> brief(found.toString()))
                .distinct()
                .collect(Collectors.joining(" and "));
        if (present.isEmpty()) {
            return "needs " + (namespace.equals(PACKAGE) ? "the package " : "") + name + version
                    + ", which this host does not have";
        }
        return "needs " + name + version + ", this host has " + present;
    }

    private static String brief(String version) {
        return version.replaceFirst("^(\\d+\\.\\d+)\\.0$", "$1");
    }
}

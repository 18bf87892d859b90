package dev.quoin.core.container;

import dev.quoin.core.registry.Waits;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Tells why a running bundle's service is away. */
final class Components implements Waits {
    /** An export asks once for each suspended block. */
    private static final Duration ANSWER_KEEPS = Duration.ofMillis(100);

    private record Answer(Optional<String> awaited, long given) {}

    private final BundleContext context;
    private final ServiceComponentRuntime runtime;
    private final LostServices lost;
    private final Map<String, Answer> answers = new ConcurrentHashMap<>();

    Components(BundleContext context, ServiceComponentRuntime runtime, LostServices lost) {
        this.lost = lost;
        this.context = context;
        this.runtime = runtime;
    }

    /** Whether a service that goes is meant to return: its component is still enabled, or its bundle has lost another. */
    boolean willReturn(Bundle bundle, ServiceReference<?> service) {
        if (service.getProperty(ComponentConstants.COMPONENT_ID) == null
                || !(service.getProperty(ComponentConstants.COMPONENT_NAME) instanceof String name)) {
            return undeclaredLosses(bundle).findAny().isPresent();
        }
        ComponentDescriptionDTO component = runtime.getComponentDescriptionDTO(bundle, name);
        if (component == null) {
            return true;
        }
        // What a factory made is disposed of by its maker, unless the factory itself has lost something.
        return component.factory == null
                ? runtime.isComponentEnabled(component)
                : awaitedBy(component).findAny().isPresent();
    }

    @Override
    public Optional<String> awaitedBy(String provider) {
        Optional<String> awaited = running(provider)
                .flatMap(bundle -> Stream.concat(
                        runtime.getComponentDescriptionDTOs(bundle).stream().flatMap(this::awaitedBy),
                        undeclaredLosses(bundle)))
                .distinct()
                .reduce((first, second) -> first + " and " + second);
        answers.put(provider, new Answer(awaited, System.nanoTime()));
        return awaited;
    }

    @Override
    public Optional<String> latelyAwaitedBy(String provider) {
        Answer last = answers.get(provider);
        return last != null && last.awaited().isPresent() && System.nanoTime() - last.given() < ANSWER_KEEPS.toNanos()
                ? last.awaited()
                : awaitedBy(provider);
    }

    /** Of a service that a component references, Declarative Services knows whether it can be done without. */
    private Stream<String> undeclaredLosses(Bundle bundle) {
        return lost.of(Origins.name(bundle))
                .filter(interfaces -> runtime.getComponentDescriptionDTOs(bundle).stream()
                        .flatMap(component -> Arrays.stream(component.references))
                        .noneMatch(reference -> interfaces.contains(reference.interfaceName)))
                .map(interfaces -> "the service " + interfaces.get(0));
    }

    private Stream<Bundle> running(String provider) {
        try {
            return Arrays.stream(context.getBundles())
                    .filter(bundle -> bundle.getState() == Bundle.ACTIVE
                            && Origins.name(bundle).equals(provider));
        } catch (IllegalStateException hostHasStopped) {
            return Stream.empty();
        }
    }

    private Stream<String> awaitedBy(ComponentDescriptionDTO component) {
        if (!runtime.isComponentEnabled(component)) {
            return Stream.empty();
        }
        var configurations = runtime.getComponentConfigurationDTOs(component);
        if ("require".equals(component.configurationPolicy)
                && configurations.stream()
                        .allMatch(each -> each.state == ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION)) {
            return Stream.of("the configuration " + String.join(", ", component.configurationPid));
        }
        return configurations.stream()
                .flatMap(configuration -> Arrays.stream(configuration.unsatisfiedReferences))
                .flatMap(unsatisfied -> Arrays.stream(component.references)
                        .filter(reference -> reference.name.equals(unsatisfied.name)))
                .map(reference -> "the service " + reference.interfaceName);
    }
}

package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.registry.Provision;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.deploy.diagnosis.Diagnosis;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.osgi.framework.Bundle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the bundles that run, but wait for a service. It is used under the deployment's lock. */
final class Waiters {
    private static final Logger LOG = LoggerFactory.getLogger(Waiters.class);

    /** A bundle may publish its services some time after it has started. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final Duration GLANCE = Duration.ofMillis(20);
    private static final int LOOKS_TO_REGISTER = 3;

    private final Lifecycle lifecycle;
    private final Providers providers;
    private final Diagnosis diagnosis;

    /** Those that got a new jar while they waited, with the looks since their wait ended. */
    private final Map<String, Integer> undecided = new HashMap<>();

    Waiters(Lifecycle lifecycle, Providers providers, Diagnosis diagnosis) {
        this.lifecycle = lifecycle;
        this.providers = providers;
        this.diagnosis = diagnosis;
    }

    boolean waits(String name) {
        return !waitsOf(name).isEmpty();
    }

    /** The bundles that run, and wait for nothing. */
    List<String> satisfied() {
        return lifecycle.managed().stream()
                .filter(this::isSatisfied)
                .map(Bundle::getSymbolicName)
                .toList();
    }

    void refuseIfAnyWaits(List<String> names) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (String name : names) {
            for (List<String> waits = waitsOf(name); !waits.isEmpty(); waits = waitsOf(name)) {
                if (deadline - System.nanoTime() < 0) {
                    throw refused("it would break " + name + ": " + String.join("; ", waits));
                }
                LockSupport.parkNanos(GLANCE.toNanos());
            }
        }
    }

    /** Tells the registry what a bundle provides. Of a new jar that waits, that may be less in the end. */
    void expectOnly(Entry entry, boolean newJar) {
        providers.expectOnly(entry.name(), entry.provisions());
        if (newJar && waits(entry.name())) {
            undecided.put(entry.name(), 0);
        } else if (newJar) {
            undecided.remove(entry.name());
        }
    }

    /** Gives up the types that a new jar has not registered although its wait is over. */
    void decide() {
        undecided.replaceAll(
                (name, looks) -> lifecycle.find(name).filter(this::isSatisfied).isPresent() ? looks + 1 : 0);
        for (String name : List.copyOf(undecided.keySet())) {
            if (undecided.remove(name, LOOKS_TO_REGISTER)) {
                providers.provisions(name).stream()
                        .filter(provision -> provision.isListed() && !providers.serves(name, provision))
                        .map(Provision::name)
                        .forEach(type -> LOG.warn("{} no longer provides {}", name, type));
                providers.expectOnly(name, Set.of());
            }
        }
    }

    private boolean isSatisfied(Bundle bundle) {
        return bundle.getState() == Bundle.ACTIVE && diagnosis.waits(bundle).isEmpty();
    }

    private List<String> waitsOf(String name) {
        return lifecycle.find(name).map(diagnosis::waits).orElse(List.of());
    }
}

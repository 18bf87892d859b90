package dev.quoin.deploy;

import dev.quoin.api.QuoinException;
import dev.quoin.api.Subscription;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import dev.quoin.deploy.Plan.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;

/**
 * Takes the framework from one set of bundles to another, and back if need be: it stops what is wired to the old jars,
 * puts all the new ones in place, resolves, and starts. Once it stops a bundle that is to run on, edits wait until it is closed.
 */
final class Switchover implements AutoCloseable {
    private final Lifecycle lifecycle;
    private final Providers providers;
    private final Deque<Subscription> holds = new ArrayDeque<>();
    private final Set<String> interrupted = new LinkedHashSet<>();
    private boolean paused;

    Switchover(Lifecycle lifecycle, Providers providers) {
        this.lifecycle = lifecycle;
        this.providers = providers;
    }

    /** The bundles that were running, and that it has stopped or replaced. */
    Set<String> interrupted() {
        return Set.copyOf(interrupted);
    }

    /** Any bundle may use a service of one that changes, so edits wait for all, and for those that are to come. */
    void pause(Collection<String> coming) {
        if (!paused) {
            paused = true;
            Set<String> names = new HashSet<>(coming);
            lifecycle.managed().forEach(bundle -> names.add(bundle.getSymbolicName()));
            holds.push(providers.pause(names));
        }
    }

    /** Keeps content from bundles that may yet be taken back, since they would migrate it. */
    void withhold(Set<String> names) {
        holds.push(providers.withhold(names));
    }

    /** Does all that the steps ask for, short of starting. Returns the bundles that had to be resolved anew. */
    List<String> place(List<Step> steps, WantedSet target, BiConsumer<String, QuoinException> onFailure) {
        List<Bundle> stale = lifecycle.withDependents(outgoing(steps));
        interrupt(stale, target);
        for (Step step : steps) {
            try {
                place(step);
            } catch (QuoinException e) {
                onFailure.accept(step.name(), e);
            }
        }
        lifecycle.refresh(stale);
        List<Bundle> fresh = unresolved();
        lifecycle.resolve(fresh);
        List<Bundle> gaining = lifecycle.withDependents(Wires.wouldGain(lifecycle.managed(), fresh));
        if (!gaining.isEmpty()) {
            interrupt(gaining, target);
            lifecycle.refresh(gaining);
            lifecycle.resolve(unresolved());
        }
        return Stream.concat(fresh.stream(), gaining.stream())
                .map(Bundle::getSymbolicName)
                .toList();
    }

    /** The bundles in the framework that the steps replace or remove. */
    List<Bundle> outgoing(List<Step> steps) {
        return steps.stream()
                .filter(step -> step.jar() != null || step.removes())
                .flatMap(step -> lifecycle.find(step.name()).stream())
                .toList();
    }

    private void place(Step step) {
        Optional<Bundle> present = lifecycle.find(step.name());
        if (step.removes()) {
            present.ifPresent(lifecycle::uninstall);
            providers.forget(step.name());
        } else if (step.jar() != null) {
            lifecycle.put(step.name(), step.jar());
        } else if (step.entry().wanted() == Wanted.STOPPED) {
            present.ifPresent(lifecycle::stop);
        }
    }

    /** Those that did not resolve get their turn first, so that a set which cannot work runs none of its code. */
    void start(Collection<String> names, BiConsumer<String, QuoinException> onFailure) {
        Map<String, Bundle> byName = new HashMap<>();
        lifecycle.bundles().forEach(bundle -> byName.putIfAbsent(bundle.getSymbolicName(), bundle));
        List<Bundle> bundles = new ArrayList<>(Wires.providersFirst(names.stream()
                .flatMap(name -> Stream.ofNullable(byName.get(name)))
                .toList()));
        bundles.sort(Comparator.comparing(bundle -> bundle.getState() != Bundle.INSTALLED));
        for (Bundle bundle : bundles) {
            try {
                lifecycle.start(bundle);
            } catch (QuoinException e) {
                onFailure.accept(bundle.getSymbolicName(), e);
            }
        }
    }

    private void interrupt(List<Bundle> bundles, WantedSet target) {
        List<Bundle> running = Wires.providersFirst(bundles.stream()
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                .toList());
        List<String> names = running.stream().map(Bundle::getSymbolicName).toList();
        if (names.stream().anyMatch(target::isActive)) {
            pause(List.of());
        }
        interrupted.addAll(names);
        for (int i = running.size() - 1; i >= 0; i--) {
            lifecycle.stop(running.get(i));
        }
    }

    private List<Bundle> unresolved() {
        return lifecycle.managed().stream()
                .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                .toList();
    }

    @Override
    public void close() {
        while (!holds.isEmpty()) {
            holds.pop().close();
        }
    }
}

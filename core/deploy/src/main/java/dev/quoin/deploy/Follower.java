package dev.quoin.deploy;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import dev.quoin.api.Subscription;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.storage.BundleRecords;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the framework match the records: at the start, and after another node or a restore has changed them. */
final class Follower {
    private static final Logger LOG = LoggerFactory.getLogger(Follower.class);

    private final Lifecycle lifecycle;
    private final WantedSet wanted;
    private final Providers providers;
    private final Catalogue catalogue;
    private final OptionLayer options;

    /** The entries that the framework still matches, where the records have moved on. */
    private final Map<String, Entry> outdated = new LinkedHashMap<>();

    private long followed = -1;

    Follower(Lifecycle lifecycle, WantedSet wanted, Providers providers, Catalogue catalogue, OptionLayer options) {
        this.lifecycle = lifecycle;
        this.wanted = wanted;
        this.providers = providers;
        this.catalogue = catalogue;
        this.options = options;
    }

    /** Starts from whatever the launcher or container has put in the framework. */
    void boot() {
        wanted.reload();
        // The registry hears of every type first, so that one whose bundle starts late or never is not missing.
        for (Entry entry : wanted.all()) {
            if (entry.wanted() != Wanted.UNINSTALLED
                    && (entry.hasJar() || lifecycle.find(entry.name()).isPresent())) {
                providers.expect(entry.name(), entry.provisions());
            } else {
                providers.retire(entry.provisions());
            }
        }
        wanted.all().forEach(entry -> place(entry, entry.hasJar()));
        for (Bundle bundle : lifecycle.bundles()) {
            String name = bundle.getSymbolicName();
            if (!catalogue.isHost(name) && wanted.is(name, Wanted.ACTIVE)) {
                startOrNote(bundle);
            }
        }
        follow();
    }

    void follow() {
        wanted.reload().forEach(entry -> outdated.putIfAbsent(entry.name(), entry));
        long version = wanted.version();
        if (version == followed && outdated.isEmpty()) {
            return;
        }
        Map<Boolean, List<Entry>> byLeaving = outdated.keySet().stream()
                .map(wanted::get)
                .collect(Collectors.partitioningBy(entry -> entry.wanted() == Wanted.UNINSTALLED));
        List<Entry> leaving = byLeaving.getOrDefault(true, List.of());
        List<Entry> staying = byLeaving.getOrDefault(false, List.of());
        List<Subscription> updates = new ArrayList<>();
        try {
            for (Entry entry : leaving) {
                providers.forget(entry.name());
                providers.retire(entry.provisions());
            }
            staying.forEach(entry -> expect(entry, updates));
            wanted.records.reached(version, BundleRecords.Stage.KNOWN);
            run(staying);
        } finally {
            updates.forEach(Subscription::close);
        }
        options.apply(wanted.options());
        if (wanted.records.isShared()) {
            // Open documents did not follow the registry while it was behind. Any change to it has them look again.
            providers.retire(Set.of());
        }
        wanted.records.reached(version, BundleRecords.Stage.RUNNING);
        for (Entry entry : leaving) {
            outdated.remove(entry.name());
            place(entry, false);
        }
        followed = version;
    }

    /** Suspends a bundle's types until it has started here, and has edits wait for them. */
    private void expect(Entry entry, List<Subscription> updates) {
        providers.expect(entry.name(), entry.provisions());
        if (entry.wanted() == Wanted.ACTIVE && hasMoved(entry)) {
            updates.add(providers.update(entry.name()));
            lifecycle
                    .find(entry.name())
                    .map(lifecycle::dependents)
                    .orElse(List.of())
                    .forEach(dependent -> updates.add(providers.update(dependent.getSymbolicName())));
        }
    }

    /** All jars are in place before the first starts, since they may need each other. */
    private void run(List<Entry> entries) {
        List<Entry> moved = entries.stream().filter(this::hasMoved).toList();
        entries.stream().filter(entry -> !moved.contains(entry)).forEach(entry -> outdated.remove(entry.name()));
        for (Entry entry : moved) {
            boolean newJar =
                    entry.hasJar() && !entry.jarId().equals(before(entry).jarId());
            outdated.remove(entry.name());
            LOG.info("{} is now to be {}", entry.name(), entry.wanted().name().toLowerCase(Locale.ROOT));
            place(entry, newJar);
        }
        moved.stream()
                .filter(entry -> entry.wanted() == Wanted.ACTIVE)
                .forEach(entry -> lifecycle.find(entry.name()).ifPresent(this::startOrNote));
        if (!moved.isEmpty()) {
            startThoseThatLackedAnImport();
        }
    }

    private Entry before(Entry entry) {
        return requireNonNull(outdated.get(entry.name()));
    }

    private boolean hasMoved(Entry entry) {
        return before(entry).wanted() != entry.wanted()
                || !before(entry).jarId().equals(entry.jarId());
    }

    /** Does all that an entry asks for, short of starting its bundle. */
    private void place(Entry entry, boolean newJar) {
        try {
            catalogue.failures.remove(entry.name());
            if (entry.wanted() == Wanted.UNINSTALLED) {
                lifecycle.find(entry.name()).ifPresent(lifecycle::uninstall);
            } else if (newJar) {
                lifecycle.put(entry.name(), wanted.records.jar(entry.name()));
            } else if (entry.wanted() == Wanted.STOPPED) {
                lifecycle.find(entry.name()).ifPresent(lifecycle::stop);
            }
        } catch (QuoinException e) {
            if (e.kind() == QuoinException.Kind.UNAVAILABLE || e.kind() == QuoinException.Kind.NOT_FOUND) {
                // The database is away, or another node has just removed the jar. The next look will tell.
                outdated.put(entry.name(), entry.withJar(false));
            } else {
                note(entry.name(), e);
            }
        }
    }

    void startThoseThatLackedAnImport() {
        for (Bundle bundle : lifecycle.bundles()) {
            String name = bundle.getSymbolicName();
            if (bundle.getState() == Bundle.INSTALLED && wanted.is(name, Wanted.ACTIVE) && !catalogue.isHost(name)) {
                startOrNote(bundle);
            }
        }
    }

    void startOrNote(Bundle bundle) {
        try {
            lifecycle.start(bundle);
            catalogue.failures.remove(bundle.getSymbolicName());
        } catch (QuoinException e) {
            note(bundle.getSymbolicName(), e);
        }
    }

    private void note(String name, QuoinException failure) {
        if (!failure.getMessage().equals(catalogue.failures.put(name, failure.getMessage()))) {
            LOG.warn("{} did not start: {}", name, failure.getMessage());
        }
    }
}

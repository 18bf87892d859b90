package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.Limits;
import dev.quoin.api.QuoinException;
import dev.quoin.api.Subscription;
import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.BundleRecords.Entry;
import dev.quoin.core.spi.BundleRecords.Wanted;
import dev.quoin.core.spi.Providers;
import dev.quoin.core.spi.Provision;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes one change to the set of bundles at a time, and records it. */
final class BundleInstaller implements Installer {
    private static final Logger LOG = LoggerFactory.getLogger(BundleInstaller.class);
    private static final Provision DEFAULT_TYPE = new Provision(Provision.Kind.TYPE, Block.DEFAULT_TYPE);

    private final Lifecycle lifecycle;
    private final WantedSet wanted;
    private final Providers providers;
    private final Catalogue catalogue;
    private final Limits limits;

    BundleInstaller(Lifecycle lifecycle, WantedSet wanted, Providers providers, Diagnosis diagnosis, Limits limits) {
        this.lifecycle = lifecycle;
        this.wanted = wanted;
        this.providers = providers;
        this.catalogue = new Catalogue(lifecycle, wanted, providers, diagnosis);
        this.limits = limits;
    }

    /** Makes the framework, with whatever its launcher or container put there, match the records. */
    synchronized void boot() {
        // The registry hears of every type first, so that one whose bundle starts late or never is not missing.
        for (Entry entry : wanted.all()) {
            if (entry.wanted() != Wanted.UNINSTALLED
                    && (entry.hasJar() || lifecycle.find(entry.name()).isPresent())) {
                providers.expect(entry.name(), entry.provisions());
            } else {
                providers.retire(entry.provisions());
            }
        }
        wanted.all().forEach(this::restore);
        for (Bundle bundle : lifecycle.bundles()) {
            String name = bundle.getSymbolicName();
            if (!catalogue.isHost(name) && wanted.is(name, Wanted.ACTIVE)) {
                startOrNote(bundle);
            }
        }
        rememberProvisions();
    }

    private void restore(Entry entry) {
        try {
            if (entry.wanted() == Wanted.UNINSTALLED) {
                lifecycle.find(entry.name()).ifPresent(lifecycle::uninstall);
            } else if (entry.hasJar()) {
                lifecycle.put(entry.name(), wanted.records.jar(entry.name()));
            } else if (entry.wanted() == Wanted.STOPPED) {
                lifecycle.find(entry.name()).ifPresent(lifecycle::stop);
            }
        } catch (QuoinException e) {
            note(entry.name(), e);
        }
    }

    /** Records what the running bundles provide, since a bundle may register a type at any time. */
    synchronized void rememberProvisions() {
        for (Bundle bundle : lifecycle.bundles()) {
            String name = bundle.getSymbolicName();
            Set<Provision> provisions = providers.provisions(name);
            if (bundle.getState() == Bundle.ACTIVE && !provisions.isEmpty()) {
                wanted.put(wanted.get(name).with(Wanted.ACTIVE, provisions), null);
            }
        }
    }

    @Override
    public List<BundleInfo> list() {
        return catalogue.names().stream().map(catalogue::describe).toList();
    }

    @Override
    public Installed install(InputStream jar) throws IOException {
        return install(BundleJar.read(jar, limits), entry -> entry);
    }

    synchronized Installed install(BundleJar jar, UnaryOperator<Entry> origin) throws IOException {
        String name = jar.name;
        if (catalogue.isHost(name)) {
            throw refused(name + " is a part of the host, and cannot be replaced while it runs");
        }
        boolean update = catalogue.names().contains(name);
        byte[] previous = update ? currentJar(name) : null;
        boolean wasRunning = isRunning(name);
        boolean essential = isEssential(name);
        Set<Provision> provided = providers.provisions(name);
        List<Bundle> dependents = lifecycle.find(name).map(lifecycle::dependents).orElse(List.of()).stream()
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                .toList();
        List<Subscription> updates = new ArrayList<>();
        dependents.forEach(dependent -> updates.add(providers.update(dependent.getSymbolicName())));
        if (update) {
            updates.add(providers.update(name));
        }
        try {
            lifecycle.start(lifecycle.put(name, jar.bytes));
            dependents.forEach(this::restartDependent);
            if (essential && !providers.serves(name, DEFAULT_TYPE)) {
                throw refused("it must go on providing " + Block.DEFAULT_TYPE);
            }
            wanted.put(
                    origin.apply(wanted.get(name))
                            .with(Wanted.ACTIVE, providers.provisions(name))
                            .withJar(true),
                    jar.bytes);
        } catch (QuoinException e) {
            rollBack(name, previous, wasRunning, provided);
            dependents.forEach(this::startOrNote);
            throw new QuoinException(e.kind(), name + " " + jar.version + " was not installed: " + e.getMessage(), e);
        } finally {
            updates.forEach(Subscription::close);
        }
        catalogue.failures.remove(name);
        startThoseThatLackedAnImport();
        rememberProvisions();

        return new Installed(catalogue.describe(name), update);
    }

    private void restartDependent(Bundle dependent) {
        try {
            lifecycle.start(dependent);
        } catch (QuoinException e) {
            throw refused("it would break " + dependent.getSymbolicName() + ": " + e.getMessage());
        }
    }

    private void rollBack(String name, byte @Nullable [] previous, boolean wasRunning, Set<Provision> provided) {
        if (previous == null) {
            lifecycle.find(name).ifPresent(lifecycle::uninstall);
            providers.forget(name);
            return;
        }
        Bundle restored = lifecycle.put(name, previous);
        providers.expectOnly(name, provided);
        if (wasRunning) {
            startOrNote(restored);
        }
    }

    private void startThoseThatLackedAnImport() {
        for (Bundle bundle : lifecycle.bundles()) {
            String name = bundle.getSymbolicName();
            if (bundle.getState() == Bundle.INSTALLED && wanted.is(name, Wanted.ACTIVE) && !catalogue.isHost(name)) {
                startOrNote(bundle);
            }
        }
    }

    @Override
    public Impact impact(String name) {
        return wanted.records.impact(providers.soleProvisions(removable(name, "uninstalled")));
    }

    @Override
    public synchronized Impact uninstall(String shortName) {
        String name = removable(shortName, "uninstalled");
        Impact impact = impact(name);
        wanted.put(
                wanted.get(name)
                        .with(Wanted.UNINSTALLED, providers.provisions(name))
                        .withJar(false),
                null);
        lifecycle.find(name).ifPresent(lifecycle::uninstall);
        providers.forget(name);
        catalogue.failures.remove(name);

        return impact;
    }

    @Override
    public synchronized BundleInfo stop(String shortName) {
        String name = removable(shortName, "stopped");
        Set<Provision> provisions = providers.provisions(name);
        wanted.put(wanted.get(name).with(Wanted.STOPPED, provisions), null);
        lifecycle.find(name).ifPresent(lifecycle::stop);
        return catalogue.describe(name);
    }

    @Override
    public synchronized BundleInfo start(String shortName) {
        String name = catalogue.resolve(shortName);
        if (!catalogue.isHost(name)) {
            try {
                lifecycle.start(lifecycle.find(name).orElseGet(() -> lifecycle.put(name, wanted.records.jar(name))));
            } catch (QuoinException e) {
                catalogue.failures.put(name, e.getMessage());
                throw new QuoinException(e.kind(), name + " did not start: " + e.getMessage(), e);
            }
            catalogue.failures.remove(name);
            wanted.put(wanted.get(name).with(Wanted.ACTIVE, providers.provisions(name)), null);
        }
        return catalogue.describe(name);
    }

    /** The full name and the version of a bundle, or just the given name if none is installed under it. */
    Props identify(String shortName) {
        try {
            BundleInfo bundle = catalogue.describe(catalogue.resolve(shortName));
            return Props.of("bundle", bundle.name(), "version", bundle.version());
        } catch (QuoinException unknown) {
            return Props.of("bundle", shortName);
        }
    }

    /** Notes which file in the deploy folder a bundle now goes with. */
    synchronized void link(String name, String file, String hash) {
        wanted.put(wanted.get(name).deployedFrom(file, hash), null);
    }

    private String removable(String shortName, String verb) {
        String name = catalogue.resolve(shortName);
        if (catalogue.isHost(name)) {
            throw refused(name + " cannot be " + verb + ": it is a part of the host");
        }
        if (isEssential(name)) {
            throw refused(name + " cannot be " + verb + ": " + Block.DEFAULT_TYPE
                    + " is the type that all others fall back to");
        }
        return name;
    }

    /** Whether it is the only running provider of the default type. */
    private boolean isEssential(String name) {
        return providers.provisions(name).contains(DEFAULT_TYPE)
                && catalogue.names().stream()
                        .noneMatch(other -> !other.equals(name) && providers.serves(other, DEFAULT_TYPE));
    }

    private boolean isRunning(String name) {
        return lifecycle
                .find(name)
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                .isPresent();
    }

    private byte[] currentJar(String name) throws IOException {
        return wanted.get(name).hasJar()
                ? wanted.records.jar(name)
                : BundleJar.copyOf(lifecycle.find(name).orElseThrow());
    }

    private void startOrNote(Bundle bundle) {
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

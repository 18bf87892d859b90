package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.Limits;
import dev.quoin.api.QuoinException;
import dev.quoin.api.Subscription;
import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.registry.Provision;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import dev.quoin.deploy.trust.Trust;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** Makes one change to the set of bundles at a time, and records it. */
final class BundleInstaller implements Installer {

    private static final Provision DEFAULT_TYPE = new Provision(Provision.Kind.TYPE, Block.DEFAULT_TYPE);

    private interface Change<T, E extends Exception> {
        T make() throws E;
    }

    private final Lifecycle lifecycle;
    private final WantedSet wanted;
    private final Providers providers;
    private final Catalogue catalogue;
    private final Follower follower;
    private final Limits limits;
    final Trust trust;

    /** Changes queue here for the lock of all nodes. The installer's own is free meanwhile, to follow those nodes. */
    private final Object queue = new Object();

    /** What each bundle provided here at the last look. Nodes that differ in that would otherwise write by turns. */
    private final Map<String, Set<Provision>> remembered = new ConcurrentHashMap<>();

    BundleInstaller(
            Lifecycle lifecycle,
            WantedSet wanted,
            Providers providers,
            Diagnosis diagnosis,
            OptionLayer options,
            Limits limits,
            Trust trust) {
        this.trust = trust;
        this.lifecycle = lifecycle;
        this.wanted = wanted;
        this.providers = providers;
        this.catalogue = new Catalogue(lifecycle, wanted, providers, diagnosis);
        this.follower = new Follower(lifecycle, wanted, providers, catalogue, options);
        this.limits = limits;
    }

    synchronized void boot() {
        follower.boot();
    }

    synchronized void follow() {
        follower.follow();
    }

    /** Makes a change on top of all that other nodes have made, while they make none. */
    private <T, E extends Exception> T exclusively(Change<T, E> change) throws E {
        if (Thread.holdsLock(this)) {
            return change.make();
        }
        synchronized (queue) {
            try (Subscription unused = wanted.records.lock()) {
                synchronized (this) {
                    follower.follow();
                    return change.make();
                }
            }
        }
    }

    /** Records what the running bundles provide, since a bundle may register a type at any time. */
    void rememberProvisions() {
        if (!unrecorded().isEmpty()) {
            exclusively(() -> {
                unrecorded().forEach((name, provisions) -> {
                    wanted.put(wanted.get(name).with(Wanted.ACTIVE, provisions), null);
                    remembered.put(name, provisions);
                });
                return true;
            });
        }
    }

    private synchronized Map<String, Set<Provision>> unrecorded() {
        Map<String, Set<Provision>> unrecorded = new LinkedHashMap<>();
        for (Bundle bundle : lifecycle.bundles()) {
            String name = bundle.getSymbolicName();
            Set<Provision> provisions = providers.provisions(name);
            Entry entry = wanted.get(name);
            boolean recorded = entry.wanted() == Wanted.ACTIVE
                    && (provisions.equals(entry.provisions()) || provisions.equals(remembered.get(name)));
            if (bundle.getState() == Bundle.ACTIVE && !provisions.isEmpty() && !recorded) {
                unrecorded.put(name, provisions);
            }
        }
        return unrecorded;
    }

    @Override
    public List<BundleInfo> list() {
        return catalogue.names().stream().map(catalogue::describe).toList();
    }

    @Override
    public Installed install(InputStream jar) throws IOException {
        return install(BundleJar.read(jar, limits, trust), entry -> entry);
    }

    Installed install(BundleJar jar, UnaryOperator<Entry> origin) throws IOException {
        return exclusively(() -> installNow(jar, origin));
    }

    private Installed installNow(BundleJar jar, UnaryOperator<Entry> origin) throws IOException {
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
            dependents.forEach(follower::startOrNote);
            throw new QuoinException(e.kind(), name + " " + jar.version + " was not installed: " + e.getMessage(), e);
        } finally {
            updates.forEach(Subscription::close);
        }
        catalogue.failures.remove(name);
        follower.startThoseThatLackedAnImport();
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
            follower.startOrNote(restored);
        }
    }

    @Override
    public Impact impact(String name) {
        return wanted.records.impact(providers.soleProvisions(removable(name, "uninstalled")));
    }

    @Override
    public Impact uninstall(String shortName) {
        return exclusively(() -> uninstallNow(removable(shortName, "uninstalled")));
    }

    private Impact uninstallNow(String name) {
        Impact impact = impact(name);
        wanted.put(
                wanted.get(name)
                        .with(Wanted.UNINSTALLED, providers.provisions(name))
                        .withJar(false),
                null);
        // First, or its types would count as suspended while it stops, and a key typed in one would be refused.
        providers.forget(name);
        lifecycle.find(name).ifPresent(lifecycle::uninstall);
        providers.forget(name);
        catalogue.failures.remove(name);

        return impact;
    }

    @Override
    public BundleInfo stop(String shortName) {
        return exclusively(() -> stopNow(removable(shortName, "stopped")));
    }

    private BundleInfo stopNow(String name) {
        Set<Provision> provisions = providers.provisions(name);
        wanted.put(wanted.get(name).with(Wanted.STOPPED, provisions), null);
        lifecycle.find(name).ifPresent(lifecycle::stop);
        return catalogue.describe(name);
    }

    @Override
    public BundleInfo start(String shortName) {
        return exclusively(() -> startNow(catalogue.resolve(shortName)));
    }

    private BundleInfo startNow(String name) {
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
    void link(String name, String file, String hash) {
        if (!wanted.get(name).equals(wanted.get(name).deployedFrom(file, hash))) {
            exclusively(() -> {
                wanted.put(wanted.get(name).deployedFrom(file, hash), null);
                return true;
            });
        }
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
}

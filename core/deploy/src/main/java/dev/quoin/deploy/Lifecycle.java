package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Ids;
import dev.quoin.core.shared.CallersLoader;
import dev.quoin.deploy.diagnosis.Diagnosis;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Dictionary;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Moves bundles through the framework's states. Their code runs on other threads, and is given up on if it hangs. */
final class Lifecycle implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Lifecycle.class);
    private static final Duration AFTER_INTERRUPT = Duration.ofSeconds(1);

    static final String API = "dev.quoin.api";
    private static final Pattern OWN_NAME = Pattern.compile("dev\\.quoin\\.[a-z]+");
    private static final String LOCATION = "quoin:";

    private interface Step {
        void run() throws BundleException;
    }

    private final BundleContext context;
    private final Diagnosis diagnosis;
    private final Duration patience;
    private final FrameworkWiring wiring;
    private final ExecutorService threads =
            Executors.newCachedThreadPool(task -> daemon(task, "quoin-bundle-lifecycle"));

    /** Bundles whose code hangs. The framework cannot remove them until it returns, so they are treated as gone. */
    private final Set<Bundle> abandoned = ConcurrentHashMap.newKeySet();

    /** The bundles that are no part of the host whatever they import: the shipped ones, and those that were put here. */
    private final Set<String> extensions = ConcurrentHashMap.newKeySet();

    Lifecycle(BundleContext context, Diagnosis diagnosis, Duration patience) {
        this.context = context;
        this.diagnosis = diagnosis;
        this.patience = patience;
        extensions.addAll(distributionOrder());
        this.wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    }

    static Thread daemon(Runnable task, String name) {
        var thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        return thread;
    }

    List<String> distributionOrder() {
        return List.of(Objects.requireNonNullElse(context.getProperty("quoin.order"), "")
                .split(","));
    }

    List<Bundle> bundles() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID
                        && bundle.getSymbolicName() != null
                        && !abandoned.contains(bundle))
                .toList();
    }

    Optional<Bundle> find(String name) {
        return bundles().stream()
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst();
    }

    /** Whether a bundle is a part of the host: one of Quoin's own, or a library or container bundle that was there. */
    boolean isHost(Bundle bundle) {
        String name = bundle.getSymbolicName();
        if (name == null || bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID || isQuoinsOwn(name)) {
            return true;
        }
        Dictionary<String, String> headers = bundle.getHeaders("");
        boolean extension = extensions.contains(name)
                || wasInstalledHere(bundle)
                || Objects.requireNonNullElse(headers.get(Constants.IMPORT_PACKAGE), "")
                        .contains(API);
        return !extension || headers.get(Constants.FRAGMENT_HOST) != null;
    }

    static boolean isQuoinsOwn(String name) {
        return OWN_NAME.matcher(name).matches();
    }

    static boolean wasInstalledHere(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    /** The bundles that the installer may change. */
    List<Bundle> managed() {
        return bundles().stream().filter(bundle -> !isHost(bundle)).toList();
    }

    /** These and all that are wired to them, directly or not, but for the host's own. */
    List<Bundle> withDependents(Collection<Bundle> bundles) {
        return bundles.isEmpty()
                ? List.of()
                : managed().stream()
                        .filter(wiring.getDependencyClosure(bundles)::contains)
                        .toList();
    }

    void resolve(List<Bundle> bundles) {
        if (!bundles.isEmpty()) {
            wiring.resolveBundles(bundles);
        }
    }

    /** Installs a jar, in the place of the bundle of that name if there is one, and leaves it stopped. */
    void put(String name, byte[] jar) {
        extensions.add(name);
        find(name).ifPresent(this::stop);
        Bundle present = find(name).orElse(null);
        try {
            if (present == null) {
                context.installBundle(LOCATION + name + "/" + Ids.next(), new ByteArrayInputStream(jar));
            } else {
                present.update(new ByteArrayInputStream(jar));
            }
        } catch (BundleException e) {
            throw invalid(Diagnosis.rootCause(e));
        }
    }

    /** Starts a bundle, or leaves it stopped and throws the reason. */
    void start(Bundle bundle) {
        try {
            run(bundle, "start", () -> {
                bundle.start();
                check(bundle);
            });
        } catch (QuoinException e) {
            String reason = diagnosis.missing(bundle).orElse(e.getMessage());
            stop(bundle);
            throw new QuoinException(QuoinException.Kind.PLUGIN_FAULT, reason, e);
        }
    }

    /** Throws if a bundle that has started is of no use. */
    private void check(Bundle bundle) {
        diagnosis.failure(bundle).ifPresent(reason -> {
            throw new QuoinException(QuoinException.Kind.PLUGIN_FAULT, reason);
        });
    }

    /** A bundle whose own code fails on stopping has stopped all the same. */
    void stop(Bundle bundle) {
        quietly(bundle, "stop", bundle::stop);
    }

    void uninstall(Bundle bundle) {
        stop(bundle);
        quietly(bundle, "uninstall", bundle::uninstall);
    }

    private void quietly(Bundle bundle, String verb, Step step) {
        try {
            if (!abandoned.contains(bundle)) {
                run(bundle, verb, step);
            }
        } catch (QuoinException e) {
            LOG.warn("{}: {}", bundle.getSymbolicName(), e.getMessage());
        }
    }

    /**
     * Unwires these bundles and the removed versions, which lets their class loaders go. A refresh restarts all that is
     * wired to what it takes, so it leaves out a bundle that the host's own, or one that hangs, is wired to.
     */
    void refresh(Collection<Bundle> bundles) {
        List<Bundle> stale = Stream.concat(
                        wiring.getRemovalPendingBundles().stream(),
                        bundles.stream().filter(bundle -> bundle.getState() != Bundle.UNINSTALLED))
                .distinct()
                .filter(bundle -> wiring.getDependencyClosure(List.of(bundle)).stream()
                        .noneMatch(reached -> abandoned.contains(reached) || isHost(reached)))
                .toList();
        if (!stale.isEmpty()) {
            var done = new CountDownLatch(1);
            wiring.refreshBundles(stale, event -> done.countDown());
            if (!await(done, patience)) {
                LOG.warn("Bundles that used a removed one are still restarting");
            }
        }
    }

    private void run(Bundle bundle, String verb, Step step) {
        var done = new CountDownLatch(1);
        var failure = new AtomicReference<@Nullable Throwable>();
        Future<?> running = threads.submit(() -> {
            try (var unused = CallersLoader.enter(bundle)) {
                step.run();
            } catch (Throwable thrown) {
                failure.set(thrown);
            } finally {
                done.countDown();
            }
        });
        if (!await(done, patience)) {
            running.cancel(true);
            if (!await(done, AFTER_INTERRUPT)) {
                abandon(bundle, done);
            }
            throw invalid("it did not " + verb + " within " + patience.toSeconds() + " s");
        }
        Throwable thrown = failure.get();
        if (thrown instanceof QuoinException plain) {
            throw plain;
        }
        if (thrown != null) {
            throw new QuoinException(
                    QuoinException.Kind.PLUGIN_FAULT,
                    "it failed to " + verb + ": " + Diagnosis.rootCause(thrown),
                    thrown);
        }
    }

    private void abandon(Bundle bundle, CountDownLatch done) {
        abandoned.add(bundle);
        threads.execute(() -> {
            try {
                done.await();
                bundle.uninstall();
                abandoned.remove(bundle);
            } catch (InterruptedException hostIsStopping) {
                Thread.currentThread().interrupt();
            } catch (BundleException | IllegalStateException e) {
                LOG.warn("Cannot remove {}: {}", bundle.getSymbolicName(), e.getMessage());
            }
        });
    }

    private static boolean await(CountDownLatch latch, Duration time) {
        try {
            return latch.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the host is stopping", e);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}

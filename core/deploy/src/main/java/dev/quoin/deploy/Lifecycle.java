package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Ids;
import dev.quoin.core.shared.CallersLoader;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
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

    Lifecycle(BundleContext context, Diagnosis diagnosis, Duration patience) {
        this.context = context;
        this.diagnosis = diagnosis;
        this.patience = patience;
        this.wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    }

    static Thread daemon(Runnable task, String name) {
        var thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        return thread;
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

    /** The other bundles that are wired to this one, directly or not. */
    List<Bundle> dependents(Bundle bundle) {
        return wiring.getDependencyClosure(List.of(bundle)).stream()
                .filter(other -> !other.equals(bundle))
                .toList();
    }

    /** Installs a jar, in the place of the bundle of that name if there is one, and leaves it stopped. */
    Bundle put(String name, byte[] jar) {
        find(name).ifPresent(this::stop);
        Bundle present = find(name).orElse(null);
        try {
            if (present == null) {
                return context.installBundle("quoin:" + name + "/" + Ids.next(), new ByteArrayInputStream(jar));
            }
            present.update(new ByteArrayInputStream(jar));
            refresh();
            return present;
        } catch (BundleException e) {
            throw invalid(Diagnosis.rootCause(e));
        }
    }

    /** Starts a bundle, or leaves it stopped and throws the reason. */
    void start(Bundle bundle) {
        try {
            run(bundle, "start", () -> {
                bundle.start();
                diagnosis.failure(bundle).ifPresent(reason -> {
                    throw invalid(reason);
                });
            });
        } catch (QuoinException e) {
            String reason = diagnosis.missing(bundle).orElse(e.getMessage());
            stop(bundle);
            throw new QuoinException(QuoinException.Kind.PLUGIN_FAULT, reason, e);
        }
    }

    /** A bundle whose own code fails on stopping has stopped all the same. */
    void stop(Bundle bundle) {
        quietly(bundle, "stop", bundle::stop);
    }

    void uninstall(Bundle bundle) {
        stop(bundle);
        quietly(bundle, "uninstall", bundle::uninstall);
        refresh();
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

    /** Rewires whatever still uses a removed version, which lets its class loader go. */
    private void refresh() {
        Collection<Bundle> stale = wiring.getRemovalPendingBundles();
        if (!stale.isEmpty() && Collections.disjoint(wiring.getDependencyClosure(stale), abandoned)) {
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

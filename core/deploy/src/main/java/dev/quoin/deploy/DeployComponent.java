package dev.quoin.deploy;

import dev.quoin.api.Limits;
import dev.quoin.api.Subscription;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.registry.Registry;
import dev.quoin.core.spi.Ready;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.storage.BundleRecords;
import dev.quoin.deploy.catalogue.Catalogue;
import dev.quoin.deploy.catalogue.Shipped;
import dev.quoin.deploy.diagnosis.Diagnosis;
import dev.quoin.deploy.diagnosis.Needs;
import dev.quoin.deploy.options.OptionLayer;
import dev.quoin.deploy.options.OptionsFile;
import dev.quoin.deploy.rehearsal.Rehearsals;
import dev.quoin.deploy.trust.Trust;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts the wanted bundles, publishes the installer and {@link Ready}, and then follows the home's files. */
@Component(
        immediate = true,
        service = {})
public final class DeployComponent {
    private static final Logger LOG = LoggerFactory.getLogger(DeployComponent.class);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    private static final String TIMEOUT = "quoin.bundleTimeoutSeconds";

    private interface Chore {
        void run() throws IOException;
    }

    private final BundleContext context;
    private final Lifecycle lifecycle;
    private final BundleInstaller installer;
    private final Deployment deployment;
    private final @Nullable DeployFolder folder;
    private final List<OptionsFile> options = new ArrayList<>();
    private final Deque<ServiceRegistration<?>> published = new ConcurrentLinkedDeque<>();
    private final Map<String, String> complaints = new HashMap<>();
    private final OptionLayer storedOptions;
    private final Subscription hearing;
    private final Semaphore news = new Semaphore(0);
    private volatile boolean stopping;
    private final Thread thread = Lifecycle.daemon(this::run, "quoin-deploy");

    @Activate
    public DeployComponent(
            BundleContext context,
            @Reference BundleRecords records,
            @Reference Providers providers,
            @Reference Registry registry,
            @Reference ServiceComponentRuntime components)
            throws IOException {
        this.context = context;
        Limits limits = Limits.from(context::getProperty);
        var diagnosis = new Diagnosis(context, components, providers);
        lifecycle = new Lifecycle(
                context,
                diagnosis,
                Duration.ofSeconds(Long.parseLong(Objects.requireNonNullElse(context.getProperty(TIMEOUT), "10"))));
        storedOptions = new OptionLayer(context, registry, "The plugin console", Integer.MAX_VALUE);
        var shipped = new Shipped(context.getProperty("quoin.shipped"));
        var catalogue = new Catalogue(context, shipped, limits);
        deployment = new Deployment(lifecycle, records, providers, diagnosis, shipped, storedOptions);
        var needs = new Needs(context, components);
        var inventory = new Inventory(lifecycle, deployment, providers, registry, diagnosis, needs);
        var jars = new Jars(records, lifecycle, shipped, limits, Trust.from(context::getProperty));
        installer = new BundleInstaller(
                deployment,
                inventory,
                new Planner(deployment, inventory, providers, jars, catalogue),
                new DryRuns(
                        new Rehearsals(context, providers, records), deployment, inventory, providers, records, jars),
                jars,
                catalogue);
        hearing = records.whenChanged(news::release);
        String home = context.getProperty("quoin.home");
        folder = home == null || "false".equals(context.getProperty("quoin.deployFolder"))
                ? null
                : new DeployFolder(
                        Files.createDirectories(Path.of(home, "deploy")),
                        installer,
                        deployment,
                        jars,
                        records.isShared());
        String conf = home == null
                ? context.getProperty("quoin.conf")
                : Path.of(home, "conf").toString();
        String defaults = context.getProperty("quoin.defaultOptions");
        if (defaults != null) {
            options.add(new OptionsFile(context, registry, Path.of(defaults), Integer.MAX_VALUE - 2));
        }
        if (conf != null) {
            options.add(new OptionsFile(context, registry, Path.of(conf, "options.json"), Integer.MAX_VALUE - 1));
        }
        // Starting bundles from inside an activation would hold the locks of Declarative Services while their code
        // runs.
        thread.start();
    }

    private void run() {
        try {
            while (!stopping && !attempt("start the bundles", deployment::follow)) {
                TimeUnit.NANOSECONDS.sleep(POLL_NANOS);
            }
            look(true);
            if (!stopping) {
                published.push(context.registerService(Installer.class, installer, null));
                published.push(context.registerService(Ready.class, new Ready() {}, null));
            }
            long nextLook = System.nanoTime() + POLL_NANOS;
            boolean behind = false;
            while (!stopping) {
                if ((news.tryAcquire(nextLook - System.nanoTime(), TimeUnit.NANOSECONDS) || behind) && !stopping) {
                    news.drainPermits();
                    behind = !attempt("follow the set of bundles", deployment::follow);
                }
                if (System.nanoTime() - nextLook >= 0 && !stopping) {
                    look(false);
                    nextLook = System.nanoTime() + POLL_NANOS;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void look(boolean booting) {
        DeployFolder jars = folder;
        if (jars != null) {
            attempt("follow the deploy folder", () -> jars.look(booting));
        }
        attempt("see what the bundles provide", deployment::dropTypesThatDidNotReturn);
        if (jars != null || booting) {
            attempt("record the bundles", deployment::rememberProvisions);
        }
        options.forEach(file -> attempt("read " + file.path(), file::look));
    }

    /** A failure must not end the polling, nor fill the log with one line for each look. */
    private boolean attempt(String task, Chore chore) {
        try {
            chore.run();
            complaints.remove(task);
            return true;
        } catch (IOException | RuntimeException e) {
            if (!stopping && !e.toString().equals(complaints.put(task, e.toString()))) {
                LOG.warn("Cannot {}: {}", task, e.toString());
            }
            return false;
        }
    }

    @Deactivate
    void deactivate() throws InterruptedException {
        stopping = true;
        hearing.close();
        news.release();
        thread.join(TimeUnit.SECONDS.toMillis(2));
        while (!published.isEmpty()) {
            published.pop().unregister();
        }
        lifecycle.close();
        options.forEach(OptionsFile::withdraw);
        storedOptions.withdraw();
    }
}

package dev.quoin.drops;

import dev.quoin.api.Subscription;
import dev.quoin.api.drops.Drops;
import dev.quoin.api.drops.Tags;
import dev.quoin.api.files.FileStore;
import dev.quoin.api.format.Formats;
import dev.quoin.api.registry.Registry;
import dev.quoin.api.store.Documents;
import dev.quoin.core.spi.Markup;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.storage.DropRecords;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Publishes drops and tags, and keeps them up with the registry and with their documents. */
@Component(
        immediate = true,
        service = {})
public final class DropsComponent {
    /** Lets a burst of typing become one update of the drop. */
    private static final long CATCH_UP_MILLIS = 250;

    private final BundleContext context;
    private final Journal journal;
    private final DropService drops;
    private final List<Subscription> running;
    private final SynchronousBundleListener bundleListener = this::dropListenersOfStopped;
    private final AtomicBoolean due = new AtomicBoolean();
    private final AtomicBoolean newsDue = new AtomicBoolean();
    private final ScheduledExecutorService timer = new ScheduledThreadPoolExecutor(
            1, task -> new Thread(task, "quoin-drops"), new ThreadPoolExecutor.DiscardPolicy());

    @Activate
    public DropsComponent(
            BundleContext context,
            @Reference DropRecords records,
            @Reference Registry registry,
            @Reference Providers providers,
            @Reference Formats formats,
            @Reference Markup markup,
            @Reference Documents documents,
            @Reference FileStore files) {
        this.context = context;
        journal = new Journal(records, providers);
        var types = new Types(registry, providers, journal);
        drops = new DropService(journal, types, new Contents(journal, types, formats, markup), documents, files);
        context.addBundleListener(bundleListener);
        running = List.of(
                registry.watch(snapshot -> types.announce()),
                records.whenStale(this::catchUpSoon),
                records.whenChangedElsewhere(this::hearSoon),
                context.registerService(Tags.class, new TagService(journal), null)::unregister,
                context.registerService(Drops.class, drops, null)::unregister);
        // The host may have ended between an edit and its drop's update.
        catchUpSoon();
    }

    @Deactivate
    void deactivate() {
        running.forEach(Subscription::close);
        context.removeBundleListener(bundleListener);
        timer.shutdownNow();
    }

    private void catchUpSoon() {
        if (due.compareAndSet(false, true)) {
            var unused = timer.schedule(
                    () -> {
                        due.set(false);
                        drops.catchUp();
                    },
                    CATCH_UP_MILLIS,
                    TimeUnit.MILLISECONDS);
        }
    }

    /** If the database is away, its return brings another call. */
    private void hearSoon() {
        if (newsDue.compareAndSet(false, true)) {
            timer.execute(() -> {
                newsDue.set(false);
                journal.hearOtherNodes();
            });
        }
    }

    private void dropListenersOfStopped(BundleEvent event) {
        if (event.getType() == BundleEvent.STOPPED) {
            journal.forget((heard, code) -> event.getBundle().equals(FrameworkUtil.getBundle(code.getClass())));
        }
    }
}

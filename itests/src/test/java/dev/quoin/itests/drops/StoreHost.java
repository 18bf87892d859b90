package dev.quoin.itests.drops;

import static java.util.Objects.requireNonNull;

import dev.quoin.launcher.Distribution;
import dev.quoin.launcher.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.osgi.util.tracker.ServiceTracker;

/** The built distribution in this process, with its store and without its server. */
final class StoreHost {
    private StoreHost() {}

    static Host start(Path home) throws IOException {
        return start(built(), home);
    }

    static Host start(Path home, String database) throws IOException {
        return Host.start(
                new Distribution(built()),
                Distribution.Layer.STORE,
                Map.of("quoin.home", home.toString(), "quoin.database", database));
    }

    private static Path built() {
        String name = "quoin-" + System.getProperty("quoin.version");
        return Path.of(System.getProperty("quoin.root"), "distribution/target", name, name);
    }

    static Host start(Path distribution, Path home) throws IOException {
        var built = new Distribution(distribution);
        return Host.start(built, Distribution.Layer.STORE, Map.of("quoin.home", home.toString()));
    }

    /** Waits for a service. The tests' class path has second copies of the host's own contracts, so it asks by name. */
    static <T> T service(Host host, Class<T> type) {
        var tracker = new ServiceTracker<Object, Object>(host.context(), type.getName(), null);
        tracker.open(true);
        try {
            return type.cast(requireNonNull(tracker.waitForService(TimeUnit.MINUTES.toMillis(1)), type.getName()));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}

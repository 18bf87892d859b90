package dev.quoin.itests.drops;

import static org.awaitility.Awaitility.await;

import dev.quoin.launcher.Distribution;
import dev.quoin.launcher.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** The built distribution in this process, with its store and without its server. */
final class StoreHost {
    private StoreHost() {}

    static Host start(Path home) throws IOException {
        String name = "quoin-" + System.getProperty("quoin.version");
        var built = new Distribution(Path.of(System.getProperty("quoin.root"), "distribution/target", name, name));
        return Host.start(built, Distribution.Layer.STORE, Map.of("quoin.home", home.toString()));
    }

    /** Waits for a service that comes a moment after the host is ready. */
    static <T> T service(Host host, Class<T> type) {
        await().atMost(Duration.ofMinutes(1)).until(() -> host.context().getServiceReference(type) != null);
        return host.service(type);
    }
}

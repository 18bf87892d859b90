package dev.quoin.itests.drops;

import static org.awaitility.Awaitility.await;

import dev.quoin.launcher.Distribution;
import dev.quoin.launcher.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.ServiceReference;

/** The built distribution in this process, with its store and without its server. */
final class StoreHost {
    private StoreHost() {}

    static Host start(Path home) throws IOException {
        String name = "quoin-" + System.getProperty("quoin.version");
        var built = new Distribution(Path.of(System.getProperty("quoin.root"), "distribution/target", name, name));
        return Host.start(built, Distribution.Layer.STORE, Map.of("quoin.home", home.toString()));
    }

    /** Waits for a service. The tests' class path has second copies of the host's own contracts, so it asks by name. */
    static <T> T service(Host host, Class<T> type) {
        ServiceReference<?>[] found = await().atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .until(() -> host.context().getAllServiceReferences(type.getName(), null), Objects::nonNull);
        return type.cast(host.context().getService(found[0]));
    }
}

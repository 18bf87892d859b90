package dev.quoin.core.registry;

import dev.quoin.api.QuoinException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The failures of each provider's code. */
final class Faults {
    private static final Logger LOG = LoggerFactory.getLogger(Faults.class);
    private static final int MOST_PER_PROVIDER = 50;

    private final Map<String, Map<String, String>> byProvider = new HashMap<>();
    private long count;
    private String latest = "";
    private boolean latestIsHang;

    /** Notes a failure, which is logged only the first time that this task fails in this way. */
    synchronized QuoinException report(String provider, String task, Failure failure) {
        count++;
        String description = describe(task, failure);
        latest = provider + ": " + description;
        latestIsHang = failure.kind().equals(Hang.class.getName());
        if (list(provider, task, failure)) {
            LOG.warn("{}: {}", provider, description);
            failure.stack().forEach(frame -> LOG.debug("    at {}", frame));
        }
        return new QuoinException(QuoinException.Kind.PLUGIN_FAULT, latest);
    }

    /** Lists a failure with a provider, and returns whether it is new there. */
    synchronized boolean list(String provider, String task, Failure failure) {
        Map<String, String> known = byProvider.computeIfAbsent(provider, name -> new LinkedHashMap<>());
        return known.size() < MOST_PER_PROVIDER
                && known.putIfAbsent(task + failure.kind(), describe(task, failure)) == null;
    }

    private static String describe(String task, Failure failure) {
        return task + " failed: " + failure.description();
    }

    synchronized List<String> of(String provider) {
        return List.copyOf(byProvider.getOrDefault(provider, Map.of()).values());
    }

    synchronized String latest() {
        return latest;
    }

    synchronized boolean latestIsHang() {
        return latestIsHang;
    }

    synchronized long count() {
        return count;
    }

    synchronized void clear(String provider) {
        byProvider.remove(provider);
    }
}

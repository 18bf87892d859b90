package dev.quoin.core.registry;

import dev.quoin.api.QuoinException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The failures of each provider's code, as text alone, so that they hold none of its classes. */
final class Faults {
    private static final Logger LOG = LoggerFactory.getLogger(Faults.class);
    private static final int MOST_PER_PROVIDER = 50;
    private static final int LONGEST_MESSAGE = 300;

    private final Map<String, Map<String, String>> byProvider = new HashMap<>();

    /** Notes a failure, which is logged only the first time that this task fails in this way. */
    synchronized QuoinException report(String provider, String task, Throwable failure) {
        String description = task + " failed: " + describe(failure);
        Map<String, String> known = byProvider.computeIfAbsent(provider, name -> new LinkedHashMap<>());
        if (known.size() < MOST_PER_PROVIDER
                && known.putIfAbsent(task + failure.getClass().getName(), description) == null) {
            LOG.warn("{}: {}", provider, description);
            LOG.debug("The stack of that failure", failure);
        }
        return new QuoinException(QuoinException.Kind.PLUGIN_FAULT, provider + ": " + description);
    }

    synchronized List<String> of(String provider) {
        return List.copyOf(byProvider.getOrDefault(provider, Map.of()).values());
    }

    synchronized void clear(String provider) {
        byProvider.remove(provider);
    }

    private static String describe(Throwable failure) {
        if (failure instanceof QuoinException readable) {
            return readable.getMessage();
        }
        String text = String.valueOf(failure);
        StackTraceElement[] stack = failure.getStackTrace();
        return text.substring(0, Math.min(text.length(), LONGEST_MESSAGE))
                + (stack.length == 0 ? "" : " at " + stack[0]);
    }
}

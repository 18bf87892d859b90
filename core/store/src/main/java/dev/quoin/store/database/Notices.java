package dev.quoin.store.database;

import dev.quoin.api.Subscription;
import dev.quoin.api.model.Props;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Short messages to this node's listeners, and through a {@link Relay} to the other nodes'. */
public final class Notices {
    /** The set of bundles or the options have changed. */
    public static final String BUNDLES = "bundles";

    /** There are new events of drops. */
    public static final String DROPS = "drops";

    /** A commit on this node has left a drop behind its document. */
    public static final String STALE_DROP = "stale-drop";

    /** Comes every few seconds on a shared database, since a node may end between a commit and its message. */
    public static final String TICK = "tick";

    private static final Logger LOG = LoggerFactory.getLogger(Notices.class);

    private final Map<String, List<Consumer<Props>>> listeners = new ConcurrentHashMap<>();
    volatile BiConsumer<String, Props> toOtherNodes = (topic, message) -> {};

    public void announce(String topic, Props message) {
        tell(topic, message);
        tellOtherNodes(topic, message);
    }

    public void tellOtherNodes(String topic, Props message) {
        toOtherNodes.accept(topic, message);
    }

    /** Reaches this node's listeners only. */
    public void tell(String topic, Props message) {
        for (Consumer<Props> listener : listeners.getOrDefault(topic, List.of())) {
            try {
                listener.accept(message);
            } catch (RuntimeException e) {
                LOG.warn("A listener to \"{}\" failed", topic, e);
            }
        }
    }

    public Subscription listen(String topic, Consumer<Props> listener) {
        List<Consumer<Props>> list = listeners.computeIfAbsent(topic, absent -> new CopyOnWriteArrayList<>());
        list.add(listener);
        return () -> list.remove(listener);
    }

    /** Tells a listener of a topic's messages, and of each time that one may have been missed. */
    public Subscription follow(String topic, Runnable listener) {
        List<Subscription> both = Stream.of(topic, TICK)
                .map(each -> listen(each, message -> listener.run()))
                .toList();
        return () -> both.forEach(Subscription::close);
    }
}

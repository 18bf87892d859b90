package dev.quoin.core.editor.session;

import dev.quoin.api.Subscription;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.core.registry.Mailbox;
import dev.quoin.core.registry.PluginRegistry;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One client's listeners. */
final class Listeners {
    private record Listening(
            Class<?> kind, Object listener, boolean once, AtomicBoolean spent, Mailbox<EditorEvent> mailbox) {}

    private final PluginRegistry registry;
    private final List<Listening> all = new CopyOnWriteArrayList<>();

    Listeners(PluginRegistry registry) {
        this.registry = registry;
    }

    <E extends EditorEvent> Subscription add(Class<E> kind, Consumer<? super E> listener, boolean once) {
        var spent = new AtomicBoolean();
        Subscription end = () -> drop(listening -> listening.spent() == spent);
        all.add(new Listening(kind, listener, once, spent, registry.mailbox(listener, event -> {
            if (once) {
                end.close();
            }
            listener.accept(kind.cast(event));
        })));
        return end;
    }

    void remove(Class<?> kind, Object listener) {
        drop(listening -> listening.kind() == kind && listening.listener().equals(listener));
    }

    void removeIf(Predicate<Object> which) {
        drop(listening -> which.test(listening.listener()));
    }

    /** Ends all listening, though what has been posted still arrives. */
    void clear() {
        all.clear();
    }

    /** Queues an event, under the document's lock so that all hear the same order. */
    void post(EditorEvent event) {
        for (Listening listening : all) {
            if (listening.kind().isInstance(event)
                    && !(listening.once() && listening.spent().getAndSet(true))) {
                listening.mailbox().post(event);
            }
        }
    }

    /** Runs the listeners, outside the document's lock so that they may edit in turn. */
    void deliver() {
        all.forEach(listening -> listening.mailbox().deliver());
    }

    private void drop(Predicate<Listening> which) {
        for (Listening listening : all) {
            if (which.test(listening)) {
                all.removeIf(other -> other == listening);
                listening.mailbox().close();
            }
        }
    }
}

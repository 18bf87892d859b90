package dev.quoin.core.editor;

import dev.quoin.api.Subscription;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.core.registry.PluginRegistry;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One client's listeners. */
final class Listeners {
    private final class Listening<E extends EditorEvent> {
        final Class<E> kind;
        final Consumer<? super E> listener;
        final boolean once;

        Listening(Class<E> kind, Consumer<? super E> listener, boolean once) {
            this.kind = kind;
            this.listener = listener;
            this.once = once;
        }

        void offer(EditorEvent event) {
            if (kind.isInstance(event) && (!once || all.remove(this))) {
                registry.tell(listener, kind.cast(event));
            }
        }
    }

    private final PluginRegistry registry;
    private final List<Listening<?>> all = new CopyOnWriteArrayList<>();

    Listeners(PluginRegistry registry) {
        this.registry = registry;
    }

    <E extends EditorEvent> Subscription add(Class<E> kind, Consumer<? super E> listener, boolean once) {
        var listening = new Listening<>(kind, listener, once);
        all.add(listening);
        return () -> all.remove(listening);
    }

    void remove(Class<?> kind, Object listener) {
        all.removeIf(listening -> listening.kind == kind && listening.listener.equals(listener));
    }

    void removeIf(Predicate<Object> which) {
        all.removeIf(listening -> which.test(listening.listener));
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    void emit(EditorEvent event) {
        all.forEach(listening -> listening.offer(event));
    }
}

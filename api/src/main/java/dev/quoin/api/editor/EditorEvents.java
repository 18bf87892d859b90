package dev.quoin.api.editor;

import dev.quoin.api.Subscription;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Listening to an editor: {@code editor.on(EditorEvent.Change.class, change -> ...)}.
 *
 * <p>Events come in order, after their batch is committed. A listener that throws harms neither the edit nor other
 * listeners, and a bundle's listeners are dropped when it stops. They run on another thread, and one that hangs or
 * falls far behind is dropped too.
 */
@ProviderType
public interface EditorEvents {
    <E extends EditorEvent> Subscription on(Class<E> kind, Consumer<? super E> listener);

    <E extends EditorEvent> Subscription once(Class<E> kind, Consumer<? super E> listener);

    <E extends EditorEvent> void off(Class<E> kind, Consumer<? super E> listener);

    /** Calls this client's listeners, and changes nothing. */
    void emit(EditorEvent event);
}

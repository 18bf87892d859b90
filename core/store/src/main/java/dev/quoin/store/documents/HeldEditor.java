package dev.quoin.store.documents;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.Subscription;
import dev.quoin.api.editor.Editor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An editor that keeps its stored document open until it is closed. */
final class HeldEditor implements InvocationHandler {
    private final Editor editor;
    private final Subscription hold;
    private final Supplier<Editor> join;

    private HeldEditor(Editor editor, Subscription hold, Supplier<Editor> join) {
        this.editor = editor;
        this.hold = hold;
        this.join = join;
    }

    static Editor of(Editor editor, Subscription hold, Supplier<Editor> join) {
        return (Editor) Proxy.newProxyInstance(
                Editor.class.getClassLoader(), new Class<?>[] {Editor.class}, new HeldEditor(editor, hold, join));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        switch (method.getName()) {
            case "join" -> {
                return join.get();
            }
            case "equals" -> {
                return arguments != null && proxy == arguments[0];
            }
            case "close" -> {
                editor.close();
                hold.close();
                return null;
            }
            default -> {
                try {
                    return method.invoke(editor, arguments);
                } catch (InvocationTargetException e) {
                    throw requireNonNull(e.getCause());
                }
            }
        }
    }
}

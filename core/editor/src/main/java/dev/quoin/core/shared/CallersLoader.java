package dev.quoin.core.shared;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The context class loader while a bundle starts, stops or makes a service. That may activate other bundles'
 * components, so it looks in whichever bundles are calling. On a thread that inherits it, it is the one bundle's.
 */
public final class CallersLoader extends ClassLoader implements AutoCloseable {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private final Bundle bundle;
    private volatile @Nullable Thread thread = Thread.currentThread();
    private @Nullable ClassLoader before = Thread.currentThread().getContextClassLoader();

    private CallersLoader(Bundle bundle) {
        super(getPlatformClassLoader());
        this.bundle = bundle;
    }

    /** Is this thread's until it is closed. Each use has a new one, since the JVM remembers what a loader found. */
    public static CallersLoader enter(Bundle bundle) {
        var loader = new CallersLoader(bundle);
        Thread.currentThread().setContextClassLoader(loader);
        return loader;
    }

    @Override
    public void close() {
        Thread.currentThread().setContextClassLoader(before);
        before = null;
        thread = null;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        var missing = new ClassNotFoundException(name);
        for (ClassLoader loader : loaders()) {
            try {
                return loader.loadClass(name);
            } catch (ClassNotFoundException e) {
                missing = e;
            }
        }
        throw missing;
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return loaders().stream()
                .map(loader -> loader.getResource(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        List<URL> found = new ArrayList<>();
        for (ClassLoader loader : loaders()) {
            found.addAll(Collections.list(loader.getResources(name)));
        }
        return Collections.enumeration(found);
    }

    private List<ClassLoader> loaders() {
        List<ClassLoader> calling = Thread.currentThread() == thread ? calling() : List.of();
        return calling.isEmpty()
                ? Optional.ofNullable(bundle.adapt(BundleWiring.class)).map(BundleWiring::getClassLoader).stream()
                        .toList()
                : calling;
    }

    /** The bundles on the stack, back to where the framework, Declarative Services or the host called the first. */
    private static List<ClassLoader> calling() {
        return STACK.walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                .dropWhile(type -> type == CallersLoader.class || !(type.getClassLoader() instanceof BundleReference))
                .takeWhile(type -> !isContainer(type))
                .map(Class::getClassLoader)
                .filter(BundleReference.class::isInstance)
                .distinct()
                .toList());
    }

    private static boolean isContainer(Class<?> type) {
        String name = type.getName();
        return name.startsWith("org.apache.felix.scr.")
                || name.startsWith("org.apache.felix.framework.")
                || name.startsWith("org.eclipse.osgi.")
                || name.startsWith("dev.quoin.core.");
    }
}

package dev.quoin.core.registry;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/** The context class loader of an extended plugin, any of whose callbacks may be its extension's. */
final class JointLoader extends ClassLoader {
    private final ClassLoader second;

    private JointLoader(ClassLoader first, ClassLoader second) {
        super(first);
        this.second = second;
    }

    static @Nullable ClassLoader of(@Nullable ClassLoader first, @Nullable ClassLoader second) {
        if (first == null || second == null || first == second) {
            return first == null ? second : first;
        }
        return new JointLoader(first, second);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        return second.loadClass(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return second.getResource(name);
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        return second.getResources(name);
    }
}

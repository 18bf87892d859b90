package dev.quoin.store.database;

import java.util.concurrent.ThreadFactory;

/** The store's threads, which keep neither the JVM nor a bundle's class loader alive. */
public final class Daemons {
    private Daemons() {}

    public static ThreadFactory named(String name) {
        return task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            return thread;
        };
    }
}

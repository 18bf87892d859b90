package dev.quoin.store;

import java.util.concurrent.ThreadFactory;

/** The store's threads, which keep neither the JVM nor a bundle's class loader alive. */
final class Daemons {
    private Daemons() {}

    static ThreadFactory named(String name) {
        return task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            return thread;
        };
    }
}

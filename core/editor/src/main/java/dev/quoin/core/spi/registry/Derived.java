package dev.quoin.core.spi.registry;

import dev.quoin.api.registry.Snapshot;
import java.util.function.Function;

/** Values that are computed once for a snapshot, and dropped with it, so that they may hold plugin code. */
public interface Derived {
    static Derived from(Snapshot snapshot) {
        return (Derived) snapshot;
    }

    <T> T derive(Class<T> key, Function<Snapshot, T> compute);
}

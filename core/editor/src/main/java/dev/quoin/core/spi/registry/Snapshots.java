package dev.quoin.core.spi.registry;

import dev.quoin.api.registry.Registry;
import dev.quoin.api.registry.Snapshot;
import java.util.function.Function;

/** Lends a snapshot for one piece of work. A bundle that is stopped meanwhile keeps its classes until that ends. */
public interface Snapshots {
    static Snapshots of(Registry registry) {
        return (Snapshots) registry;
    }

    <R> R lend(Function<Snapshot, R> work);
}

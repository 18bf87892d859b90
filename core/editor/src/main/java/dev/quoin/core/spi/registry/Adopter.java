package dev.quoin.core.spi.registry;

import dev.quoin.api.model.Block;
import dev.quoin.api.registry.Snapshot;

/** {@link Snapshot#adopt} for one block at a time, so that a reader has no need to walk its document again. */
public interface Adopter {
    static Adopter of(Snapshot snapshot) {
        return (Adopter) snapshot;
    }

    Block adopt(Block block);
}

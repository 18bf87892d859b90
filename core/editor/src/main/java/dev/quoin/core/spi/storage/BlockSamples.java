package dev.quoin.core.spi.storage;

import dev.quoin.core.spi.registry.Provision;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Copies of stored blocks, to try new code on. */
@ProviderType
public interface BlockSamples {
    /**
     * The JSON, as stored, of some blocks from the oldest and the newest documents. Orphans count as their originals.
     *
     * @param used an element type or a mark
     */
    List<String> sample(Provision used, int most);
}

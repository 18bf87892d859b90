package dev.quoin.core.spi.registry;

import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;

/** What extensions have done to a plugin. */
public interface Extended {
    static Extended of(Registered<PluginSpec> plugin) {
        return (Extended) plugin;
    }

    /** Whether the renderer of an element type is an extension's. */
    boolean isRedrawn(String elementType);
}

package dev.quoin.api.plugin;

import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Changes another plugin for as long as it is published:
 * {@code Extension.of("Paragraph", plugin -> plugin.element("paragraph", p -> p.placeholder("Write")))}.
 */
@ConsumerType
public interface Extension {
    /** The type of the plugin to change. */
    String type();

    /** Called again whenever the registry changes. Of two extensions, the one registered first has the last word. */
    PluginBuilder extend(PluginBuilder plugin);

    static Extension of(String type, UnaryOperator<PluginBuilder> change) {
        return new Extension() {
            @Override
            public String type() {
                return type;
            }

            @Override
            public PluginBuilder extend(PluginBuilder plugin) {
                return change.apply(plugin);
            }
        };
    }
}

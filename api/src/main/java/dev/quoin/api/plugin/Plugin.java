package dev.quoin.api.plugin;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A block type or an inline type. Publish one as a service, most simply with {@code @Component}, and it is registered.
 *
 * <pre>{@code
 * public PluginSpec spec() {
 *     return PluginSpec.block("Aside")
 *             .root(ElementSpec.text("aside").render((aside, content) -> tag("aside").add(content)))
 *             .build();
 * }
 * }</pre>
 */
@ConsumerType
@FunctionalInterface
public interface Plugin {
    /** Called once, on registration. The spec's callbacks may be called from many threads at once. */
    PluginSpec spec();
}

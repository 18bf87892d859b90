package dev.quoin.itests.editor;

import dev.quoin.api.model.Element;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.itests.support.Shipped;
import dev.quoin.testkit.PluginContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every shipped block type and inline type keeps the contract that other people's do. */
@ParameterizedClass(name = "{0}")
@MethodSource("shipped")
class PluginContractTest extends PluginContract {
    private final Plugin plugin;

    PluginContractTest(Plugin plugin) {
        this.plugin = plugin;
    }

    static Stream<Named<Plugin>> shipped() {
        return Shipped.all(Plugin.class).map(plugin -> Named.of(plugin.spec().type(), plugin));
    }

    /** Raw HTML with no tag in it is plain text to Markdown. */
    @Override
    protected Element sample(Element created, String text) {
        return super.sample(created, created.is("raw-html") ? "<div>" + text + "</div>" : text);
    }

    @Override
    protected Plugin plugin() {
        return plugin;
    }
}

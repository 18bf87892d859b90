package dev.quoin.itests.browser;

import dev.quoin.api.html.Html;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import java.util.List;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Provides a type that writes down the keys that it hears. */
public final class KeysActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        PluginBuilder plugin = PluginSpec.block("Listener")
                .root(ElementSpec.text("listener")
                        .render((line, text) -> Html.tag("p").add(text)));
        for (String keys : List.of("F4", "Alt+ArrowUp", "ArrowLeft")) {
            plugin.onKey(keys, (editor, block, key) -> {
                editor.execute("insertText", Props.of("text", "[" + keys + "]"));
                return true;
            });
        }
        context.registerService(Plugin.class, plugin::build, null);
    }

    @Override
    public void stop(BundleContext context) {}
}

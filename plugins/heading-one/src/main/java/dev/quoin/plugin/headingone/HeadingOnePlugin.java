package dev.quoin.plugin.headingone;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.plugin.common.Headings;
import org.osgi.service.component.annotations.Component;

/** The largest heading. */
@Component
public final class HeadingOnePlugin implements Plugin {
    @Override
    public PluginSpec spec() {
        return Headings.plugin("HeadingOne", 1, "A large section heading")
                .root(Headings.element("heading-one", 1, heading -> 1))
                .build();
    }
}

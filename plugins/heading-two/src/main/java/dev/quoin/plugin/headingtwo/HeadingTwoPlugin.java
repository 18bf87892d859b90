package dev.quoin.plugin.headingtwo;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.plugin.common.Headings;
import org.osgi.service.component.annotations.Component;

/** The middle heading. */
@Component
public final class HeadingTwoPlugin implements Plugin {
    @Override
    public PluginSpec spec() {
        return Headings.plugin("HeadingTwo", 2, "A medium section heading")
                .root(Headings.element("heading-two", 2, heading -> 2).prop(Headings.WITH_ANCHOR))
                .build();
    }
}

package dev.quoin.theme.base;

import dev.quoin.api.plugin.Resource;
import dev.quoin.api.plugin.Theme;
import dev.quoin.api.plugin.ThemeSpec;
import org.osgi.service.component.annotations.Component;

/** The plain look, and the variables and typography that other themes build on. */
@Component
public final class BaseTheme implements Theme {
    @Override
    public ThemeSpec spec() {
        return ThemeSpec.of(ThemeSpec.BASE).stylesheet(Resource.of(getClass(), "base.css"));
    }
}

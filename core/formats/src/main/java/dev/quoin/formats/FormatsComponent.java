package dev.quoin.formats;

import dev.quoin.api.Limits;
import dev.quoin.api.format.Formats;
import dev.quoin.api.registry.Registry;
import dev.quoin.core.spi.BlockViews;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Publishes the formats. */
@Component(service = {Formats.class, BlockViews.class})
public final class FormatsComponent extends FormatService {
    @Activate
    public FormatsComponent(BundleContext context, @Reference Registry registry) {
        super(registry, Limits.from(context::getProperty));
    }
}

package dev.quoin.formats;

import dev.quoin.api.format.WriteOptions;
import dev.quoin.api.html.Html;
import dev.quoin.api.model.Document;
import dev.quoin.api.registry.Registry;
import dev.quoin.core.spi.Markup;
import dev.quoin.formats.common.Export;
import dev.quoin.formats.html.Pages;
import dev.quoin.formats.html.markup.HtmlSerializer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Publishes the drawing and writing of trees. */
@Component
public final class MarkupComponent implements Markup {
    private final Registry registry;

    @Activate
    public MarkupComponent(@Reference Registry registry) {
        this.registry = registry;
    }

    @Override
    public Html draw(Document document) {
        return Pages.tree(new Export(registry.snapshot(), document, WriteOptions.DEFAULT));
    }

    @Override
    public String write(Html html) {
        return HtmlSerializer.write(html);
    }
}

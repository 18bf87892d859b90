package dev.quoin.formats;

import dev.quoin.api.html.Html;
import dev.quoin.core.spi.Markup;
import dev.quoin.formats.html.HtmlSerializer;
import org.osgi.service.component.annotations.Component;

/** Publishes the writer of trees. */
@Component
public final class MarkupComponent implements Markup {
    @Override
    public String write(Html html) {
        return HtmlSerializer.write(html);
    }
}

package dev.quoin.core.spi;

import dev.quoin.api.html.Html;
import org.osgi.annotation.versioning.ProviderType;

/** The one writer of trees, which escapes and checks them, for trees that are not part of a document. */
@ProviderType
public interface Markup {
    String write(Html html);
}

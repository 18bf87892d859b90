package dev.quoin.core.spi;

import dev.quoin.api.html.Html;
import dev.quoin.api.model.Document;
import org.osgi.annotation.versioning.ProviderType;

/** The two halves of writing HTML, for markup that has a document inside it. */
@ProviderType
public interface Markup {
    /** An adopted document's blocks as a tree. */
    Html draw(Document document);

    /** Escapes and checks a tree, as in every export. */
    String write(Html html);
}

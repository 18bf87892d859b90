package dev.quoin.api.search;

import dev.quoin.api.store.Page;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Finds blocks and drops by their plain text: {@code search.find("cafe menu", 20, null)}. The trash is left out. */
@ProviderType
public interface Search {
    /**
     * The best matches first, after a page's {@link Page#next()}. Each word of the query must begin a word of the text,
     * case and accents aside. No character is an operator, so any query is valid.
     */
    Page<SearchHit> find(String query, int limit, @Nullable String after);
}

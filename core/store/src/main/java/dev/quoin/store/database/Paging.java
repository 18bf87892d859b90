package dev.quoin.store.database;

import static dev.quoin.api.QuoinException.invalid;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Checks what a page is asked for with. */
public final class Paging {
    private Paging() {}

    /** The number in the page before's {@code next}, or nothing for the first page. */
    public static OptionalLong start(int limit, @Nullable String after, String things) {
        if (limit < 1) {
            throw invalid("the limit must be at least 1, not " + limit);
        }
        if (after != null && !after.matches("\\d{1,18}")) {
            throw invalid("\"" + after + "\" is not the \"next\" of a page of " + things);
        }
        return after == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(after));
    }
}

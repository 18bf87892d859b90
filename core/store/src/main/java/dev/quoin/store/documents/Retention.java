package dev.quoin.store.documents;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.store.database.Database;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How much of the past is kept.
 *
 * @param revisions how many changes of each document
 * @param bytes how much JSON those may be together
 */
public record Retention(long revisions, long bytes) {
    /** How long a request's id makes its retry harmless, and a named client's cursor waits for it. */
    private static final Duration REQUESTS = Duration.ofDays(1);

    public static Retention from(Function<String, @Nullable String> settings) {
        return new Retention(
                setting(settings, "quoin.history.revisions", 10_000),
                setting(settings, "quoin.history.bytes", 256L << 20));
    }

    private static long setting(Function<String, @Nullable String> settings, String name, long standard) {
        String value = settings.apply(name);
        if (value != null && !value.matches("[1-9]\\d{0,17}")) {
            throw invalid(name + " must be a positive whole number, not \"" + value + "\"");
        }
        return value == null ? standard : Long.parseLong(value);
    }

    static void forgetOldRequests(Database database) {
        long before = System.currentTimeMillis() - REQUESTS.toMillis();
        database.change(sql -> {
            sql.update("DELETE FROM requests WHERE created_at < ?", before);
            sql.update("DELETE FROM cursors WHERE created_at < ?", before);
        });
    }
}

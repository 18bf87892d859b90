package dev.quoin.api.plugin;

import java.util.Locale;

/**
 * Reads one kind of HTML tag.
 *
 * @param tag the tag's name in any case, or {@code *} for all
 * @param reader what to call for it
 * @param <R> the kind of callback
 */
public record HtmlRule<R>(String tag, R reader) {
    public HtmlRule {
        tag = tag.toLowerCase(Locale.ROOT);
    }
}

package dev.quoin.api.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a long list.
 *
 * @param items this part
 * @param next what to ask for the following part with; null on the last
 * @param <T> the kind of item
 */
public record Page<T>(List<T> items, @Nullable String next) {}

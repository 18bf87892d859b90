package dev.quoin.api.plugin;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Text that is replaced as soon as its last character is typed.
 *
 * @param pattern what the text before the caret must end with; for a block shortcut, all of that text
 * @param action what a match becomes, or null to leave the text alone
 * @param <R> a block's props, or inline nodes
 */
public record Shortcut<R>(Pattern pattern, Function<MatchResult, @Nullable R> action) {}

package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.atoms.Symbols;
import dev.quoin.plugin.common.math.source.Tokens;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Subscripts, superscripts, primes and limits. */
final class Scripts {
    private static final String PRIMES = "′″‴⁗";

    private Scripts() {}

    static boolean begins(String token) {
        return token.equals("^") || token.equals("_") || token.equals("'");
    }

    static Atom attach(Parser parser, Atom given) {
        Tokens tokens = parser.tokens;
        Atom base = given;
        Tag below = null;
        Tag above = null;
        int primes = 0;
        while (true) {
            if (tokens.take("\\limits")) {
                base = base.with(Atom.Limits.ALWAYS);
            } else if (tokens.take("\\nolimits")) {
                base = base.with(Atom.Limits.NEVER);
            } else if (above == null && tokens.take("'")) {
                primes++;
            } else if (above == null && tokens.take("^")) {
                above = parser.script();
            } else if (below == null && tokens.take("_")) {
                below = parser.script();
            } else if (above != null && Atom.of(above).characters().orElse("").matches("′+")) {
                return primed(
                        base, primes + Atom.of(above).characters().orElse("").length(), below, null);
            } else {
                return primes == 0 ? of(base, below, above) : primed(base, primes, below, above);
            }
        }
    }

    /** A font's prime is small and raised already, so after a letter it must not be made a script as well. */
    private static Atom primed(Atom base, int count, @Nullable Tag below, @Nullable Tag above) {
        Tag primes = Symbols.tight(count <= PRIMES.length() ? PRIMES.substring(count - 1, count) : "′".repeat(count));
        return base.markup().name().equals("mi")
                ? of(base.map(letter -> tag("mrow").add(letter).add(primes)), below, above)
                : of(
                        base,
                        below,
                        above == null ? primes : tag("mrow").add(primes).add(above));
    }

    static Atom of(Atom base, @Nullable Tag below, @Nullable Tag above) {
        if (below == null && above == null) {
            return base;
        }
        boolean beside = base.limits() == Atom.Limits.NEVER;
        String name = above == null
                ? (beside ? "msub" : "munder")
                : below == null ? (beside ? "msup" : "mover") : (beside ? "msubsup" : "munderover");
        boolean large = base.kind() == Atom.Kind.LARGE || base.kind() == Atom.Kind.FUNCTION;
        Atom core = beside || !large
                ? base
                : base.mapOperator(operator ->
                        operator.attr("movablelimits", String.valueOf(base.limits() == Atom.Limits.IN_DISPLAY)));
        return new Atom(
                tag(name)
                        .add(core.markup())
                        .add(Stream.concat(Stream.ofNullable(below), Stream.ofNullable(above))
                                .toList()),
                base.kind());
    }
}

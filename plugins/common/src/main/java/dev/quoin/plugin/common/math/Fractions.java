package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.source.Values;
import dev.quoin.plugin.common.math.source.Words;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Fractions, binomials and roots. */
final class Fractions {
    /** The commands that stand between their two parts, with the fences that they draw. */
    private static final Map<String, String> INFIX = Words.pairs("\\over,\\atop .. \\choose () \\brace {} \\brack []");

    private Fractions() {}

    static void addTo(BiConsumer<String, Function<Parser, Atom>> define) {
        define.accept("frac", parser -> Atom.of(fraction(parser)));
        define.accept("dfrac", parser -> Atom.of(sized(fraction(parser), true)));
        define.accept("tfrac", parser -> Atom.of(sized(fraction(parser), false)));
        define.accept("cfrac", parser -> {
            parser.tokens.option();
            return Atom.of(sized(fraction(parser), true));
        });
        define.accept("binom", parser -> Atom.of(binomial(parser)));
        define.accept("dbinom", parser -> Atom.of(sized(binomial(parser), true)));
        define.accept("tbinom", parser -> Atom.of(sized(binomial(parser), false)));
        define.accept("genfrac", Fractions::general);
        define.accept("sqrt", parser -> {
            Optional<Tag> degree = parser.optionalScript();
            Tag root = tag(degree.isPresent() ? "mroot" : "msqrt").add(parser.argument());
            return Atom.of(root.add(degree.stream().toList()));
        });
    }

    static boolean isInfix(String token) {
        return INFIX.containsKey(token);
    }

    static Atom infix(String command, Tag above, Tag below) {
        String fences = INFIX.getOrDefault(command, "..");
        Tag fraction = tag("mfrac")
                .attr("linethickness", command.equals("\\over") ? null : 0)
                .add(above)
                .add(below);
        return Atom.of(Fences.around(fences.substring(0, 1), fraction, fences.substring(1)));
    }

    private static Tag fraction(Parser parser) {
        return tag("mfrac").add(parser.argument()).add(parser.argument());
    }

    private static Tag binomial(Parser parser) {
        return Fences.around("(", fraction(parser).attr("linethickness", 0), ")");
    }

    private static Atom general(Parser parser) {
        String open = parser.tokens.verbatim().strip();
        String close = parser.tokens.verbatim().strip();
        String thickness = Values.length(parser.tokens.verbatim()).orElse(null);
        String size = parser.tokens.verbatim().strip();
        Tag fraction = Fences.around(open, fraction(parser).attr("linethickness", thickness), close);
        return Atom.of(size.isEmpty() ? fraction : sized(fraction, size.equals("0")));
    }

    private static Tag sized(Tag fraction, boolean display) {
        return fraction.attr("displaystyle", String.valueOf(display)).attr("scriptlevel", 0);
    }
}

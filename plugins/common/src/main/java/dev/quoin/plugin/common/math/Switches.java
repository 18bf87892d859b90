package dev.quoin.plugin.common.math;

import dev.quoin.plugin.common.math.atoms.Alphabet;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.source.Values;
import dev.quoin.plugin.common.math.source.Words;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Alphabets, colours and sizes, for one argument or for the rest of a group. */
final class Switches {
    private static final Map<String, Alphabet> ALPHABETS = Map.of(
            "rm", Alphabet.UPRIGHT,
            "bf", Alphabet.BOLD,
            "it", Alphabet.ITALIC,
            "cal", Alphabet.SCRIPT,
            "sf", Alphabet.SANS,
            "tt", Alphabet.MONOSPACE);
    private static final Map<String, String> SIZES = Words.pairs(
            "tiny 0.5 scriptsize 0.7 footnotesize 0.8 small 0.9 normalsize 1 large 1.2 Large 1.44 LARGE 1.73 huge 2.07 Huge 2.49");
    private static final Map<String, String> SCRIPT_LEVELS =
            Words.pairs("displaystyle,textstyle 0 scriptstyle 1 scriptscriptstyle 2");

    private Switches() {}

    static void addTo(BiConsumer<String, Function<Parser, Atom>> define) {
        for (Alphabet alphabet : Alphabet.values()) {
            define.accept(alphabet.commands, parser -> parser.within(style -> style.with(alphabet), parser::operand));
        }
        ALPHABETS.forEach((name, alphabet) -> define.accept(name, parser -> set(parser, parser.style.with(alphabet))));
        SIZES.forEach((name, size) ->
                define.accept(name, parser -> set(parser, parser.style.withSize(Double.parseDouble(size)))));
        SCRIPT_LEVELS.forEach((name, level) -> define.accept(
                name,
                parser -> set(
                        parser,
                        parser.style.with(atom -> atom.attr("displaystyle", String.valueOf(name.equals("displaystyle")))
                                .attr("scriptlevel", level)))));
        define.accept("color", parser -> {
            String color = Values.color(parser.tokens);
            return set(parser, parser.style.with(atom -> atom.style("color", color)));
        });
        define.accept("textcolor", parser -> {
            String color = Values.color(parser.tokens);
            return parser.operand().map(atom -> atom.styles().has("color") ? atom : atom.style("color", color));
        });
        define.accept("relax nobreak allowbreak limits nolimits", parser -> Atom.NOTHING);
    }

    private static Atom set(Parser parser, Style style) {
        parser.style = style;
        return Atom.NOTHING;
    }
}

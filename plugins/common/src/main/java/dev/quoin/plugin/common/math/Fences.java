package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.atoms.Spacing;
import dev.quoin.plugin.common.math.atoms.Symbols;
import dev.quoin.plugin.common.math.source.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Delimiters that grow: with what they enclose, or to a size that the command names. */
final class Fences {
    private static final Map<String, String> SIZES = Words.pairs("big 1.2em Big 1.8em bigg 2.4em Bigg 3em");
    private static final Map<String, Atom.Kind> SIDES =
            Map.of("", Atom.Kind.ORDINARY, "l", Atom.Kind.OPEN, "r", Atom.Kind.CLOSE, "m", Atom.Kind.RELATION);
    private static final Map<String, String> AS_DELIMITERS = Words.pairs("<,\\lt ⟨ >,\\gt ⟩ \\mid |");
    private static final String BESIDE_A_BAR = "0.2em";

    private Fences() {}

    static void addTo(BiConsumer<String, Function<Parser, Atom>> define) {
        define.accept("left", parser -> {
            String open = parser.tokens.next();
            Tag body = parser.join(Tables.lines(parser));
            return Atom.of(around(open, body, parser.tokens.take("\\right") ? parser.tokens.next() : "."));
        });
        define.accept(
                "middle",
                parser -> Spacing.around(Atom.of(delimiter(parser.tokens.next())), BESIDE_A_BAR, BESIDE_A_BAR)
                        .with(Atom.Kind.OPEN));
        SIZES.forEach((name, size) -> SIDES.forEach((side, kind) -> define.accept(name + side, parser -> {
            Atom sized = new Atom(delimiter(parser.tokens.verbatim().strip()), kind)
                    .mapOperator(fence -> fence.attr("minsize", size).attr("maxsize", size));
            String room = kind == Atom.Kind.RELATION ? BESIDE_A_BAR : "0";
            // Chromium stretches it only within a row that has something else, and not as the base of scripts.
            return Spacing.around(sized, room, room)
                    .map(fence -> tag("mrow").add(fence).add(tag("mi")));
        })));
        Map.of("bra Bra", "⟨|", "ket Ket", "|⟩", "braket Braket", "⟨⟩", "set Set", "{}")
                .forEach((names, pair) -> define.accept(
                        names, parser -> Atom.of(around(pair.substring(0, 1), parser.argument(), pair.substring(1)))));
    }

    /** The delimiters are tokens, of which "." is none. */
    static Tag around(String open, Tag body, String close) {
        return isNone(open) && isNone(close) ? body : tag("mrow").add(List.of(delimiter(open), body, delimiter(close)));
    }

    private static boolean isNone(String token) {
        return token.isEmpty() || token.equals(".");
    }

    private static Tag delimiter(String token) {
        if (isNone(token)) {
            return tag("mrow");
        }
        return Optional.ofNullable(AS_DELIMITERS.get(token))
                .or(() -> Symbols.character(token))
                .map(character -> Symbols.stretchy(character).attr("symmetric", "true"))
                .orElseGet(() -> Atom.text(token).markup());
    }
}

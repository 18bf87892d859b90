package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import dev.quoin.plugin.common.math.atoms.Alphabet;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.atoms.Spacing;
import dev.quoin.plugin.common.math.atoms.Symbols;
import dev.quoin.plugin.common.math.source.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Named functions, congruences, negation, and the commands that give an atom another kind. */
final class Operators {
    private static final String FUNCTIONS = """
            sin cos tan cot sec csc arcsin arccos arctan arccot arcsec arccsc sinh cosh tanh coth sech csch cosec cotg
            tg ctg arctg arcctg sh ch th cth log ln lg exp arg deg dim hom ker
            """;
    private static final String WITH_LIMITS = "lim min max sup inf det gcd Pr plim";
    private static final Map<String, String> TWO_WORDS = Words.pairs("""
            limsup,varlimsup lim_sup liminf,varliminf lim_inf injlim,varinjlim inj_lim projlim,varprojlim proj_lim
            argmin arg_min argmax arg_max
            """);
    private static final Map<String, Atom.Kind> KINDS = Map.of(
            "mathord mathinner", Atom.Kind.ORDINARY,
            "mathbin", Atom.Kind.BINARY,
            "mathrel", Atom.Kind.RELATION,
            "mathopen", Atom.Kind.OPEN,
            "mathclose", Atom.Kind.CLOSE,
            "mathpunct", Atom.Kind.PUNCTUATION);
    private static final String STROKE = "\u0338";

    private Operators() {}

    static void addTo(BiConsumer<String, Function<Parser, Atom>> define) {
        Words.of(FUNCTIONS).forEach(name -> define.accept(name, parser -> function(name, Atom.Limits.NEVER)));
        Words.of(WITH_LIMITS).forEach(name -> define.accept(name, parser -> function(name, Atom.Limits.IN_DISPLAY)));
        TWO_WORDS.forEach((name, words) ->
                define.accept(name, parser -> function(words.replace('_', '\u2009'), Atom.Limits.IN_DISPLAY)));
        define.accept(
                "operatorname",
                parser -> named(parser, parser.tokens.take("*") ? Atom.Limits.IN_DISPLAY : Atom.Limits.NEVER));
        define.accept("operatornamewithlimits mathop", parser -> named(parser, Atom.Limits.IN_DISPLAY));
        KINDS.forEach((names, kind) -> define.accept(names, parser -> asKind(parser.operand(), kind)));
        define.accept("bmod", parser -> new Atom(tag("mo").add("mod"), Atom.Kind.BINARY));
        define.accept("mod", parser -> congruence(parser, "mod\u00A0", ""));
        define.accept("pmod", parser -> congruence(parser, "(mod\u00A0", ")"));
        define.accept("pod", parser -> congruence(parser, "(", ")"));
        define.accept("not", parser -> negated(parser.operand()));
        define.accept("dots", parser -> Atom.of(tag("mi").add(isSign(parser.tokens.peek()) ? "⋯" : "…")));
    }

    private static Atom function(String name, Atom.Limits limits) {
        return new Atom(tag("mo").add(name), Atom.Kind.FUNCTION, limits);
    }

    private static Atom named(Parser parser, Atom.Limits limits) {
        Atom name = parser.within(style -> style.with(Alphabet.UPRIGHT), parser::operand);
        return name.characters()
                .map(text -> function(text.replace('−', '-'), limits))
                .orElseGet(() -> new Atom(name.markup(), Atom.Kind.FUNCTION, limits));
    }

    private static Atom asKind(Atom atom, Atom.Kind kind) {
        String room = Spacing.roomFor(kind);
        Atom spaced = Spacing.around(atom, room, room).with(kind);
        return atom.isOperator()
                ? spaced
                : spaced.map(markup -> tag("mrow").style("margin", "0 " + room).add(markup));
    }

    private static Atom congruence(Parser parser, String before, String after) {
        return Atom.of(tag("mrow")
                .add(Atom.space(parser.block ? "1em" : "0.45em").markup())
                .add(tag("mtext").add(before))
                .add(parser.argument())
                .add(tag("mtext").add(after)));
    }

    /** Unicode has most struck relations as one character, which fonts draw better than a stroke laid over. */
    private static Atom negated(Atom atom) {
        return atom.characters()
                .map(text -> Normalizer.normalize(text.replace('|', '∣') + STROKE, Normalizer.Form.NFC))
                .filter(text -> !text.endsWith(STROKE) && !atom.markup().name().equals("mrow"))
                .map(text -> atom.map(markup -> markup.withChildren(List.of(Html.text(text)))))
                .orElseGet(() -> atom.map(markup -> Boxes.struck(tag("mrow").add(markup), "to top left")));
    }

    private static boolean isSign(String token) {
        return Symbols.draw(token, Alphabet.DEFAULT)
                .filter(atom -> Set.of(Atom.Kind.BINARY, Atom.Kind.RELATION, Atom.Kind.LARGE)
                        .contains(atom.kind()))
                .isPresent();
    }
}

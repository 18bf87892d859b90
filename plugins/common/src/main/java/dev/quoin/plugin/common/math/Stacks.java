package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.atoms.Symbols;
import dev.quoin.plugin.common.math.source.Words;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** What stands over or under something else: accents, braces, labels and arrows that carry them. */
final class Stacks {
    private static final Map<String, String> ACCENTS = Words.pairs(
            "hat ˆ check ˇ tilde ˜ acute ´ grave ` dot ˙ ddot ¨ dddot … ddddot .... breve ˘ bar ¯ mathring ˚");
    private static final Map<String, String> WIDE_OVER = Words.pairs("""
            widehat \u0302 widecheck ˇ widetilde ˜ overrightarrow → overleftarrow ← overleftrightarrow ↔ Overrightarrow ⇒
            overleftharpoon ↼ overrightharpoon ⇀ overgroup ⏠ overparen ⏜
            """);
    private static final Map<String, String> WIDE_UNDER =
            Words.pairs("utilde ˜ underrightarrow → underleftarrow ← underleftrightarrow ↔ undergroup ⏡ underparen ⏝");
    private static final Map<String, String> ARROWS = Words.pairs("""
            xrightarrow → xleftarrow ← xleftrightarrow ↔ xRightarrow ⇒ xLeftarrow ⇐ xLeftrightarrow ⇔ xmapsto ↦
            xhookrightarrow ↪ xhookleftarrow ↩ xtwoheadrightarrow ↠ xtwoheadleftarrow ↞ xrightharpoonup ⇀
            xrightharpoondown ⇁ xleftharpoonup ↼ xleftharpoondown ↽ xrightleftharpoons ⇌ xleftrightharpoons ⇋
            xlongequal = xtofrom,xrightleftarrows ⇄
            """);

    private Stacks() {}

    static void addTo(BiConsumer<String, Function<Parser, Atom>> define) {
        ACCENTS.forEach((name, mark) -> define.accept(name, parser -> over(parser, Symbols.tight(mark))));
        define.accept("vec", parser -> over(parser, Symbols.tight("→").style("font-size", "65%")));
        WIDE_OVER.forEach((name, mark) -> define.accept(name, parser -> over(parser, Symbols.stretchy(mark))));
        WIDE_UNDER.forEach((name, mark) -> define.accept(name, parser -> under(parser, Symbols.stretchy(mark))));
        Words.pairs("overbrace ⏞ overbracket ⎴")
                .forEach((name, mark) -> define.accept(
                        name, parser -> over(parser, Symbols.stretchy(mark)).with(Atom.Limits.ALWAYS)));
        Words.pairs("underbrace ⏟ underbracket ⎵")
                .forEach((name, mark) -> define.accept(
                        name, parser -> under(parser, Symbols.stretchy(mark)).with(Atom.Limits.ALWAYS)));
        ARROWS.forEach((name, arrow) -> define.accept(name, parser -> labelledArrow(parser, arrow)));
        define.accept("overset stackrel", parser -> {
            Tag label = parser.script().style("padding-bottom", "0.15em");
            return Scripts.of(parser.operand().with(Atom.Limits.ALWAYS), null, label);
        });
        define.accept("underset", parser -> {
            Tag label = parser.script();
            return Scripts.of(parser.operand().with(Atom.Limits.ALWAYS), label, null);
        });
    }

    private static Atom over(Parser parser, Tag mark) {
        return Atom.of(
                tag("mover").attr("accent", "true").add(parser.argument()).add(mark));
    }

    private static Atom under(Parser parser, Tag mark) {
        return Atom.of(
                tag("munder").attr("accentunder", "true").add(parser.argument()).add(mark));
    }

    private static Atom labelledArrow(Parser parser, String arrow) {
        Tag below = parser.optionalScript().map(Stacks::padded).orElse(null);
        Tag stretching = tag("mo").attr("stretchy", "true").add(arrow);
        return Scripts.of(new Atom(stretching, Atom.Kind.RELATION, Atom.Limits.ALWAYS), below, padded(parser.script()));
    }

    private static Tag padded(Tag label) {
        Tag room = Atom.space("0.5em").markup();
        return tag("mrow").add(List.of(room, label, room));
    }
}

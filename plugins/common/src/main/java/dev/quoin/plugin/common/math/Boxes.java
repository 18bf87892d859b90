package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.atoms.Symbols;
import dev.quoin.plugin.common.math.source.Values;
import dev.quoin.plugin.common.math.source.Words;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Spaces, frames, lines and phantoms. MathML Core has no {@code menclose}, so CSS draws them. */
final class Boxes {
    static final Map<String, String> SPACES = Words.pairs("""
            , 0.1667em thinspace 0.1667em :,>,medspace 0.2222em ;,thickspace 0.2778em enspace,enskip 0.5em quad 1em
            qquad 2em space,nobreakspace 0.3333em !,negthinspace -0.1667em negmedspace -0.2222em negthickspace -0.2778em
            """);
    static final String LINE = "0.06em solid";

    private Boxes() {}

    static void addTo(BiConsumer<String, Function<Parser, Atom>> define) {
        SPACES.forEach((name, width) -> define.accept(name, parser -> Atom.space(width)));
        define.accept("hspace mspace kern mkern hskip mskip", parser -> {
            parser.tokens.take("*");
            String given = parser.tokens.takeMatch(Values.LENGTH).orElseGet(parser.tokens::verbatim);
            return Values.length(given).map(Atom::space).orElseGet(() -> Atom.text(given));
        });
        define.accept("boxed", parser -> Atom.of(framed(box(parser), "")));
        define.accept("fbox", parser -> Atom.of(framed(Prose.argument(parser), "")));
        define.accept("colorbox", parser -> Atom.of(filled(parser)));
        define.accept("fcolorbox", parser -> {
            String color = Values.color(parser.tokens);
            return Atom.of(framed(filled(parser), color));
        });
        define.accept(
                "overline",
                parser -> Atom.of(box(parser).style("border-top", LINE).style("padding-top", "0.12em")));
        define.accept("underline underbar", parser -> Atom.of(underlined(box(parser))));
        define.accept("cancel", parser -> Atom.of(struck(box(parser), "to top left")));
        define.accept("bcancel", parser -> Atom.of(struck(box(parser), "to top right")));
        define.accept(
                "xcancel",
                parser -> Atom.of(struck(tag("mrow").add(struck(box(parser), "to top left")), "to top right")));
        define.accept("sout", parser -> Atom.of(struck(box(parser), "to top")));
        define.accept("cancelto", parser -> {
            Tag value = parser.script();
            return Scripts.of(Atom.of(struck(box(parser), "to top left")), null, value);
        });
        define.accept("phantom", parser -> Atom.of(phantom(parser)));
        define.accept("hphantom", parser -> Atom.of(flat(phantom(parser))));
        define.accept("vphantom", parser -> Atom.of(narrow(phantom(parser))));
        define.accept(
                "mathstrut strut", parser -> Atom.of(narrow(tag("mphantom").add(Symbols.tight("(")))));
        define.accept("smash", parser -> {
            String side = parser.tokens.option();
            return Atom.of(flat(parser.argument())
                    .attr("height", side.equals("b") ? null : 0)
                    .attr("depth", side.equals("t") ? null : 0));
        });
        Words.pairs("mathrlap,rlap 0 mathclap,clap -50% mathllap,llap -100%")
                .forEach((name, shift) ->
                        define.accept(name, parser -> Atom.of(narrow(box(parser).style("translate", shift)))));
    }

    static Tag underlined(Tag box) {
        return box.style("border-bottom", LINE).style("padding-bottom", "0.12em");
    }

    /** Draws a line through the middle, across the given direction of a CSS gradient. */
    static Tag struck(Tag box, String direction) {
        return box.style(
                        "background-image",
                        "linear-gradient(" + direction
                                + ", transparent calc(50% - 0.05em), currentColor 50%, transparent calc(50% + 0.05em))")
                .style("print-color-adjust", "exact");
    }

    private static Tag box(Parser parser) {
        return tag("mrow").add(parser.argument());
    }

    private static Tag framed(Tag box, String color) {
        return box.style("border", (LINE + " " + color).strip()).style("padding", "0.25em");
    }

    private static Tag filled(Parser parser) {
        String color = Values.color(parser.tokens);
        return Prose.argument(parser).style("background-color", color).style("padding", "0.25em");
    }

    private static Tag phantom(Parser parser) {
        return tag("mphantom").add(parser.argument());
    }

    private static Tag flat(Tag content) {
        return tag("mpadded").attr("height", 0).attr("depth", 0).add(content);
    }

    private static Tag narrow(Tag content) {
        return tag("mpadded").attr("width", 0).add(content);
    }
}

package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Alphabet;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.atoms.Symbols;
import dev.quoin.plugin.common.math.source.Tokens;
import dev.quoin.plugin.common.math.source.Values;
import dev.quoin.plugin.common.math.source.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Text within a formula, which may hold groups, other fonts, and math between dollars. */
final class Prose {
    private static final Map<String, String> FONTS = Words.pairs("""
            textbf font-weight:bold textmd font-weight:normal textit,textsl,emph font-style:italic textup font-style:normal
            texttt font-family:monospace textsf font-family:sans-serif textsc font-variant:small-caps
            text,textrm,textnormal,mbox,hbox :
            """);
    private static final Map<String, String> CHARACTERS = Words.pairs("""
            textbackslash \\ textasciitilde ~ textasciicircum ^ textunderscore _ textdollar $ textbraceleft {
            textbraceright } textless < textgreater > textbar | textendash – textemdash — textellipsis … textdegree °
            textsterling £ textdagger † textdaggerdbl ‡ textquoteleft ‘ textquoteright ’ textquotedblleft “
            textquotedblright ” ss ß ae æ AE Æ oe œ OE Œ o ø O Ø i ı j ȷ TeX TeX LaTeX LaTeX
            """);
    private static final Map<String, String> ACCENTS = Words.pairs(
            "' \u0301 ` \u0300 ^ \u0302 ~ \u0303 \" \u0308 = \u0304 . \u0307 u \u0306 v \u030C r \u030A H \u030B c \u0327");

    private final Parser parser;
    private final Tokens tokens;
    private final List<Tag> parts = new ArrayList<>();
    private final StringBuilder run = new StringBuilder();

    private Prose(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    static void addTo(BiConsumer<String, Function<Parser, Atom>> define) {
        FONTS.forEach((name, font) -> define.accept(name, parser -> Atom.of(inFont(argument(parser), font))));
        CHARACTERS.forEach((name, text) -> define.accept(name, parser -> Atom.text(text)));
    }

    /** Reads an argument as text, into an {@code mrow}. */
    static Tag argument(Parser parser) {
        return new Prose(parser).read(parser.tokens.next());
    }

    private Tag read(String first) {
        return parser.within(style -> style.with(Alphabet.DEFAULT), () -> {
            if (first.equals("{")) {
                for (String token = tokens.nextInText();
                        !token.isEmpty() && !token.equals("}");
                        token = tokens.nextInText()) {
                    add(token);
                }
            } else {
                add(first);
            }
            endRun();
            return tag("mrow").add(parts);
        });
    }

    private void add(String token) {
        if (token.equals("{")) {
            addPart(new Prose(parser).read(token));
        } else if (token.equals("$") || token.equals("\\(")) {
            String closing = token.equals("$") ? token : "\\)";
            addPart(parser.join(parser.row(closing)));
            tokens.take(closing);
        } else if (token.startsWith("\\")) {
            addCommand(token);
        } else if (token.isBlank()) {
            tokens.skipSpace();
            run.append(' ');
        } else {
            run.append(token.equals("~") ? " " : token);
        }
    }

    private void addCommand(String command) {
        String name = command.substring(1);
        Optional<String> character = Optional.ofNullable(CHARACTERS.get(name)).or(() -> Symbols.character(command));
        if (FONTS.containsKey(name)) {
            addPart(inFont(argument(parser), FONTS.get(name)));
        } else if (ACCENTS.containsKey(name)) {
            run.append(Normalizer.normalize(
                    tokens.verbatim().replace("\\i", "i") + ACCENTS.get(name), Normalizer.Form.NFC));
        } else if (Boxes.SPACES.containsKey(name)) {
            addPart(Atom.space(Boxes.SPACES.get(name)).markup());
        } else if (name.equals("textcolor")) {
            String color = Values.color(tokens);
            addPart(argument(parser).style("color", color));
        } else if (name.equals("underline")) {
            addPart(Boxes.underlined(argument(parser)));
        } else if (character.isPresent()) {
            run.append(character.get());
            if (Character.isLetter(name.charAt(0))) {
                tokens.skipSpace();
            }
        } else {
            run.append(name.equals(" ") || name.equals("\\") ? " " : tokens.asWritten(command));
        }
    }

    private void addPart(Tag part) {
        endRun();
        parts.add(part);
    }

    private void endRun() {
        if (!run.isEmpty()) {
            parts.add(Atom.text(run.toString()
                            .replace("---", "—")
                            .replace("--", "–")
                            .replace("``", "“")
                            .replace("''", "”"))
                    .markup());
            run.setLength(0);
        }
    }

    private static Tag inFont(Tag text, String font) {
        int colon = font.indexOf(':');
        return text.style(font.substring(0, colon), font.substring(colon + 1));
    }
}

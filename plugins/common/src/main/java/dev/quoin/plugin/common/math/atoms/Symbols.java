package dev.quoin.plugin.common.math.atoms;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.source.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Draws a character, or a command that stands for one. */
public final class Symbols {
    private static final Map<String, String> TYPED = Words.pairs("- − * ∗");
    private static final Map<String, String> BY_COMMAND = new HashMap<>();
    private static final Map<String, Atom.Kind> KINDS = new HashMap<>();

    static {
        SymbolNames.BY_KIND.forEach((kind, names) -> names.forEach((name, character) -> {
            BY_COMMAND.put("\\" + name, character);
            KINDS.put("\\" + name, kind);
            KINDS.putIfAbsent(character, kind);
        }));
        Map.of(
                        "+ − ∗", Atom.Kind.BINARY,
                        "= < > :", Atom.Kind.RELATION,
                        "( [", Atom.Kind.OPEN,
                        ") ] ! ?", Atom.Kind.CLOSE,
                        ", ;", Atom.Kind.PUNCTUATION)
                .forEach((characters, kind) -> Words.of(characters).forEach(character -> KINDS.put(character, kind)));
    }

    private Symbols() {}

    /** The character of a token. Empty for a command that stands for none. */
    public static Optional<String> character(String token) {
        return token.isEmpty() || token.startsWith("\\")
                ? Optional.ofNullable(BY_COMMAND.get(token))
                : Optional.of(TYPED.getOrDefault(token, token));
    }

    public static Optional<Atom> draw(String token, Alphabet alphabet) {
        if (token.equals("~")) {
            return Optional.of(Atom.text(" ").with(Atom.Kind.SPACE));
        }
        return character(token).map(character -> {
            Atom.Kind kind = KINDS.getOrDefault(token.startsWith("\\") ? token : character, Atom.Kind.ORDINARY);
            Atom atom = draw(character, kind, alphabet);
            boolean thickened =
                    alphabet == Alphabet.BOLD_ITALIC && atom.characters().equals(Optional.of(character));
            return thickened ? atom.map(markup -> markup.style("font-weight", "bold")) : atom;
        });
    }

    private static Atom draw(String character, Atom.Kind kind, Alphabet alphabet) {
        return switch (kind) {
            case ORDINARY ->
                Atom.of(
                        Character.isDigit(character.charAt(0))
                                ? alphabet.number(character)
                                : alphabet.letters(character));
            case LARGE ->
                new Atom(
                        tag("mo").add(character),
                        kind,
                        SymbolNames.INTEGRALS.contains(character) ? Atom.Limits.NEVER : Atom.Limits.IN_DISPLAY);
            case OPEN, CLOSE -> new Atom(tight(character), kind);
            case PUNCTUATION -> new Atom(tight(character).attr("rspace", "0.1667em"), kind);
            default -> new Atom(tag("mo").attr("stretchy", "false").add(character), kind);
        };
    }

    /** An operator that neither stretches nor has space around it. */
    public static Tag tight(String character) {
        return stretchy(character).attr("stretchy", "false");
    }

    public static Tag stretchy(String character) {
        return tag("mo")
                .attr("stretchy", "true")
                .attr("lspace", 0)
                .attr("rspace", 0)
                .add(character);
    }
}

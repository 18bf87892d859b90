package dev.quoin.plugin.common.math.atoms;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.source.Words;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The math alphabets, as Unicode's mathematical letters: of {@code mathvariant}, Chromium knows only "normal". */
public enum Alphabet {
    DEFAULT("mathnormal", "", "", ""),
    UPRIGHT("mathrm mathup", "", "", ""),
    BOLD("mathbf bold", "𝐀", "𝚨", "𝟎"),
    ITALIC("mathit", "𝐴", "𝛢", ""),
    BOLD_ITALIC("boldsymbol bm pmb", "𝑨", "𝜜", "𝟎"),
    SCRIPT("mathcal mathscr", "𝒜", "", ""),
    FRAKTUR("mathfrak frak", "𝔄", "", ""),
    DOUBLE_STRUCK("mathbb Bbb mathbbm mathds", "𝔸", "", "𝟘"),
    SANS("mathsf", "𝖠", "", "𝟢"),
    SANS_ITALIC("mathsfit", "𝘈", "", "𝟢"),
    MONOSPACE("mathtt", "𝙰", "", "𝟶");

    private static final String LATIN = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final String GREEK = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    private static final String DIGITS = "0123456789";

    /** The letters that Unicode had before these alphabets, and left gaps for. */
    private static final Map<Alphabet, Map<String, String>> OLDER = Map.of(
            ITALIC, Words.pairs("h ℎ"),
            SCRIPT, Words.pairs("B ℬ E ℰ F ℱ H ℋ I ℐ L ℒ M ℳ R ℛ e ℯ g ℊ o ℴ"),
            FRAKTUR, Words.pairs("C ℭ H ℌ I ℑ R ℜ Z ℨ"),
            DOUBLE_STRUCK, Words.pairs("C ℂ H ℍ N ℕ P ℙ Q ℚ R ℝ Z ℤ"));

    public final String commands;
    private final String firstLatin;
    private final String firstGreek;
    private final String firstDigit;

    Alphabet(String commands, String firstLatin, String firstGreek, String firstDigit) {
        this.commands = commands;
        this.firstLatin = firstLatin;
        this.firstGreek = firstGreek;
        this.firstDigit = firstDigit;
    }

    public Tag letters(String text) {
        boolean upright = this == UPRIGHT || isUprightInTex(text);
        String drawn = (this == BOLD_ITALIC && upright ? BOLD : this).convert(text);
        return tag("mi")
                .attr("mathvariant", upright && drawn.length() == 1 ? "normal" : null)
                .add(drawn);
    }

    public Tag number(String digits) {
        return tag("mn").add(convert(digits));
    }

    private static boolean isUprightInTex(String letter) {
        int index = GREEK.indexOf(letter);
        return index >= 0 && index < GREEK.indexOf('α');
    }

    private String convert(String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(this::convertOne)
                .collect(Collectors.joining());
    }

    private String convertOne(String letter) {
        return Optional.ofNullable(OLDER.getOrDefault(this, Map.of()).get(letter))
                .or(() -> shift(letter, LATIN, firstLatin))
                .or(() -> shift(letter, GREEK, firstGreek))
                .or(() -> shift(letter, DIGITS, firstDigit))
                .orElse(letter);
    }

    private static Optional<String> shift(String letter, String plain, String first) {
        int index = plain.indexOf(letter);
        return index < 0 || first.isEmpty()
                ? Optional.empty()
                : Optional.of(Character.toString(first.codePointAt(0) + index));
    }
}

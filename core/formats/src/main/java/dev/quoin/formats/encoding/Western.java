package dev.quoin.formats.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Judges whether bytes are Windows-1252, by the words that they make. Nearly any bytes are valid in it, and
 * juniversalchardet cannot tell it from the other Latin code pages, which turn {@code może} into {@code mo¿e}.
 */
final class Western {
    static final Charset CHARSET = Charset.forName("windows-1252");

    private record Alphabet(String encoding, String letters) {
        boolean spells(String word) {
            return word.toLowerCase(Locale.ROOT).chars().allMatch(c -> c < 0x80 || letters.indexOf(c) >= 0);
        }
    }

    private static final List<Alphabet> OWN = List.of(
                    "àâæçéèêëîïôœùûüÿ",
                    "äöüßéà",
                    "áéíñóúüàèòïç",
                    "áâãàçéêíóôõúü",
                    "àèéìíîòóùú",
                    "æøåéèêóòôü",
                    "åäöéüšž",
                    "áðéíóúýþæö",
                    "áðíóúýæø",
                    "äöõüšž",
                    "áéíóúàèëïöüêôûî")
            .stream()
            .map(letters -> new Alphabet(CHARSET.name(), letters))
            .toList();
    private static final List<Alphabet> RIVALS = List.of(
            new Alphabet("windows-1250", "ąćęłńóśźż"),
            new Alphabet("iso-8859-2", "ąćęłńóśźż"),
            new Alphabet("windows-1250", "áčďéěíňóřšťúůýž"),
            new Alphabet("iso-8859-2", "áčďéěíňóřšťúůýž"),
            new Alphabet("windows-1250", "áäčďéíĺľňóôŕšťúýž"),
            new Alphabet("iso-8859-2", "áäčďéíĺľňóôŕšťúýž"),
            new Alphabet("windows-1250", "áéíóöőúüű"),
            new Alphabet("windows-1250", "čćđšž"),
            new Alphabet("iso-8859-2", "čćđšž"),
            new Alphabet("windows-1250", "ăâîşţ"),
            new Alphabet("windows-1254", "çğıöşüâ\u0307"),
            new Alphabet("windows-1257", "ąčęėįšųūž"),
            new Alphabet("windows-1257", "āčēģīķļņšūž"),
            new Alphabet("windows-1257", "äöõüšž"),
            new Alphabet("MacRoman", "àâçéèêëîïôùû"),
            new Alphabet("MacRoman", "äöüßåæø"),
            new Alphabet("MacRoman", "áéíñóúãçõê"),
            new Alphabet("ibm850", "àâçéèêëîïôùû"),
            new Alphabet("ibm850", "äöüßåæø"),
            new Alphabet("ibm850", "áéíñóúãçõê"));

    private static final int MOST_WORDS = 20_000;
    /** Fewer different words than this may fit another language by chance, as a list of names does. */
    private static final int TELLING_WORDS = 4;

    private static final Pattern WORD = Pattern.compile("(?<![A-Za-z])[A-Za-z]*+[\\x80-\\xFF][A-Za-z\\x80-\\xFF]*+");
    private static final Pattern JOINERS = Pattern.compile("[’‘“”«»–—…·•´×°\\xA0\\xAD]+");
    private static final Pattern SIGNS_AROUND =
            Pattern.compile("^[„‚‹›¿¡€£¥¢§¶©®±÷¬µ¼½¾†‡]+|[‹›€£¥¢©®™¹²³ºª‰†‡]{1,2}s?$");
    private static final Pattern ONE_SIGN = Pattern.compile("([^\\p{L}\\uFFFD])\\1*+");
    /** A capital within a word, or a letter where only a misread Slavic, Turkish, Baltic or Hungarian word has it. */
    private static final Pattern ODD_SHAPE =
            Pattern.compile("[a-z][\\p{Lu}&&[^A-Z]]|è[aou]|èi\\P{ASCII}|^[ðÐ].|.þ$|ý[a-zþð]{1,3}ý|[áéíóú]õ|õ.*[áéíóú]");

    /** Accented letters and signs with no plain letter among them, as two-byte characters make. One quoted letter passes. */
    private static final Pattern JUMBLE =
            Pattern.compile("(?![“‘„«].[”’“»]$)(?=.*[\\p{L}&&[^µºª]])(?=.*[^\\p{L}\\xA0…])\\P{ASCII}{3,}");

    private final byte[] bytes;
    /** The different words that are not all ASCII, with a character for each byte. */
    private final List<String> words;

    private final long odd;

    Western(byte[] bytes) {
        this.bytes = bytes;
        this.words = WORD.matcher(new String(bytes, ISO_8859_1))
                .results()
                .limit(MOST_WORDS)
                .map(MatchResult::group)
                .distinct()
                .toList();
        this.odd = words.stream()
                .filter(word -> OWN.stream().noneMatch(own -> fits(word, own)))
                .count();
    }

    /** The text, if at most a tenth of its accented words are odd and no other code page makes better sense of them. */
    Optional<String> text() {
        return odd * 10 > words.size() || rival().isPresent()
                ? Optional.empty()
                : Optional.of(new String(bytes, CHARSET)).filter(text -> text.indexOf('\uFFFD') < 0);
    }

    /** A code page in which nearly all the words are of one language, and more of them than in Windows-1252. */
    Optional<String> rival() {
        if (odd == 0 && words.size() < TELLING_WORDS) {
            return Optional.empty();
        }
        long own = OWN.stream().mapToLong(this::fitting).max().orElseThrow();
        return RIVALS.stream()
                .filter(rival -> own < words.size()
                        && words.stream()
                                .anyMatch(word -> !in(word, rival.encoding()).equals(in(word, CHARSET.name()))))
                .max(Comparator.comparingLong(this::fitting))
                .filter(rival -> fitting(rival) > own && fitting(rival) * 10 >= words.size() * 9L)
                .map(Alphabet::encoding);
    }

    private long fitting(Alphabet alphabet) {
        return words.stream().filter(word -> fits(word, alphabet)).count();
    }

    private static boolean fits(String word, Alphabet alphabet) {
        String read = in(word, alphabet.encoding());
        return !JUMBLE.matcher(read).matches()
                && JOINERS.splitAsStream(read).allMatch(part -> {
                    String letters = SIGNS_AROUND.matcher(part).replaceAll("");
                    return ONE_SIGN.matcher(part).matches()
                            || (alphabet.spells(letters)
                                    && !ODD_SHAPE.matcher(letters).find());
                });
    }

    private static String in(String word, String encoding) {
        return new String(word.getBytes(ISO_8859_1), Charset.forName(encoding));
    }
}

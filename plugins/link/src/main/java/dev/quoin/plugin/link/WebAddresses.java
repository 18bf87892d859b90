package dev.quoin.plugin.link;

import java.util.regex.Pattern;

/** Addresses as people type them: {@code example.com/a} means {@code https://example.com/a}. */
final class WebAddresses {
    private static final String LABELS = "(?:[\\p{L}\\d][\\p{L}\\d-]{0,62}\\.){1,10}";
    private static final String COMMON_ENDING = "(?:com|org|net|edu|gov|io|dev|co\\.uk)";
    private static final String MAILBOX = "[\\w.+%-]{1,64}@" + LABELS + "\\p{L}{2,24}";
    private static final String CLOSING = ".,;:!?'\"\\]}>*_~…”’»。，";

    /** Brackets belong to an address only in pairs. */
    private static final String REST = "[^()<>\"]*(?:\\([^()<>\"]*\\)[^()<>\"]*){0,10}";

    /** An address that is all of a word but the punctuation around it. */
    static final Pattern IN_WORD = Pattern.compile("(?<=^[(\\[{<\"'“‘«]{0,3})(?:"
            + "(?i:https?://[\\p{L}\\d\\[]|mailto:\\w|tel:\\+?\\d)" + REST
            + "|" + MAILBOX
            + "|(?:(?i:www)\\." + LABELS + "\\p{L}{2,24}|" + LABELS + COMMON_ENDING + ")(?::\\d{1,5})?(?:[/?#]" + REST
            + ")?"
            + ")(?<![" + CLOSING + "])(?=[)" + CLOSING + "]*+$)");

    private static final Pattern EMAIL = Pattern.compile(MAILBOX);

    /** Two letters are a country, unless files end in them more often than sites do. */
    private static final String ENDING =
            "(?:" + COMMON_ENDING + "|app|biz|blog|cloud|info|online|page|shop|site|tech|wiki|xyz"
                    + "|(?!md|js|ts|py|rb|rs|sh|cs|go|kt|hs|gz|xz|ps|db)[a-z]{2})";

    private static final Pattern HOST_FIRST = Pattern.compile("(?is)(?:www\\..+|" + LABELS
            + "\\p{L}{2,24}(?::\\d{1,5})?/.*|" + LABELS + "\\p{L}{2,24}:\\d{1,5}|" + LABELS + ENDING + "(?:[?#].*)?)");

    private WebAddresses() {}

    /** With the scheme that it lacks. A relative address stays as it is. */
    static String complete(String typed) {
        if (EMAIL.matcher(typed).matches()) {
            return "mailto:" + typed;
        }
        return HOST_FIRST.matcher(typed).matches() ? "https://" + typed : typed;
    }
}

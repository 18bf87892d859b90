package dev.quoin.formats.html.markup;

import java.util.Set;

/** What HTML itself says of its tags. */
public final class Tags {
    private static final Set<String> BLOCK = words(
            "address article aside blockquote body caption center dd details dialog dir div dl dt fieldset figcaption "
                    + "figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol option p pre section summary table tbody td tfoot th thead tr ul");
    private static final Set<String> EMPTY = words("area br col hr img input source track wbr");
    private static final Set<String> REPLACED = words("audio iframe img video");
    private static final Set<String> UNSEEN =
            words("head link meta noembed noframes noscript script style svg template title xml annotation datalist");

    private Tags() {}

    public static boolean isBlock(String tag) {
        return BLOCK.contains(tag);
    }

    /** Whether it has no end tag. */
    static boolean isEmpty(String tag) {
        return EMPTY.contains(tag);
    }

    /** Whether it takes up room in a line without holding text. */
    public static boolean isReplaced(String tag) {
        return REPLACED.contains(tag);
    }

    /** Whether a reader of the page sees none of its text. */
    public static boolean isUnseen(String tag) {
        return UNSEEN.contains(tag);
    }

    public static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }
}

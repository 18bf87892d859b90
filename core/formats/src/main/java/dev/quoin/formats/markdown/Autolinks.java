package dev.quoin.formats.markdown;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.nibor.autolink.LinkExtractor;
import org.nibor.autolink.LinkSpan;
import org.nibor.autolink.LinkType;

/** Finds the addresses in plain text that GitHub makes links of. */
final class Autolinks {
    private static final LinkExtractor EXTRACTOR = LinkExtractor.builder()
            .linkTypes(EnumSet.of(LinkType.URL, LinkType.WWW, LinkType.EMAIL))
            .build();

    /** An address, and where its text is. */
    record Found(int start, int end, String destination) {}

    private Autolinks() {}

    static List<Found> in(String text) {
        if (text.indexOf('@') < 0 && !text.contains("://") && !text.contains("www.")) {
            return List.of();
        }
        List<Found> found = new ArrayList<>();
        for (LinkSpan span : EXTRACTOR.extractLinks(text)) {
            String address = text.substring(span.getBeginIndex(), span.getEndIndex());
            if (span.getType() != LinkType.URL || address.regionMatches(true, 0, "http", 0, 4)) {
                String scheme =
                        span.getType() == LinkType.EMAIL ? "mailto:" : span.getType() == LinkType.WWW ? "http://" : "";
                found.add(new Found(span.getBeginIndex(), span.getEndIndex(), scheme + address));
            }
        }
        return found;
    }
}

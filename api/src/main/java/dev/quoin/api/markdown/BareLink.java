package dev.quoin.api.markdown;

import org.commonmark.node.Link;

/** A link that is just its address in the text, with no brackets: {@code https://example.com}. */
public final class BareLink extends Link {
    public BareLink(String destination) {
        super(destination, null);
    }
}

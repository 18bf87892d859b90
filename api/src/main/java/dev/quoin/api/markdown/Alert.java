package dev.quoin.api.markdown;

import org.commonmark.node.CustomBlock;

/** A GitHub alert, whose children are its content: a quote that begins with {@code [!NOTE]}. */
public final class Alert extends CustomBlock {
    /** The word in the brackets. */
    public enum Kind {
        NOTE,
        TIP,
        IMPORTANT,
        WARNING,
        CAUTION
    }

    private final Kind kind;

    public Alert(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}

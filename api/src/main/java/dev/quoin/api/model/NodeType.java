package dev.quoin.api.model;

import org.jspecify.annotations.Nullable;

/** How an element sits in its parent, as stored in its {@code nodeType} prop. */
public enum NodeType {
    BLOCK("block"),
    INLINE("inline"),
    VOID("void"),
    INLINE_VOID("inlineVoid");

    /** The prop's name. */
    public static final String KEY = "nodeType";

    private final String stored;

    NodeType(String stored) {
        this.stored = stored;
    }

    /** The prop's value. */
    public String stored() {
        return stored;
    }

    /** Whether it flows within text. */
    public boolean isInline() {
        return this == INLINE || this == INLINE_VOID;
    }

    /** Whether it has no text to edit. */
    public boolean isVoid() {
        return this == VOID || this == INLINE_VOID;
    }

    static @Nullable NodeType of(Props props) {
        if (!(props.get(KEY) instanceof String name)) {
            return null;
        }
        return switch (name) {
            case "block" -> BLOCK;
            case "inline" -> INLINE;
            case "void" -> VOID;
            case "inlineVoid" -> INLINE_VOID;
            default -> null;
        };
    }
}

package dev.quoin.api.editor;

/** One end of a block or an element. */
public enum Edge {
    START,
    END
}

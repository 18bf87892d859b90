package dev.quoin.api.model;

/** A piece of a block's content: an {@link Element} or a run of {@link Text}. */
public sealed interface Node permits Element, Text {
    /** The text that a reader would see, with one line per text element. */
    String plainText();
}

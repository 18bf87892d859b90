package dev.quoin.core.editor.weave;

/**
 * The identity of an element, a block, or a stretch that was inserted at once. It is the same in all weaves that begin
 * from one document.
 *
 * @param branch 0 for what has really happened, and otherwise the number of the sender's view that made it
 * @param birth the number of the operation that made it, or 0 if it is in the first document
 */
public record Key(String blockId, int branch, int birth, int serial) {
    /** The places of the first document's blocks. */
    static final Key FIRST_BLOCKS = new Key("", 0, 0, -1);
}

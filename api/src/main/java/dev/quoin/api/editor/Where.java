package dev.quoin.api.editor;

import dev.quoin.api.model.NodePath;

/** A place in a block, by meaning or by path. */
public sealed interface Where {
    Where FIRST = Named.FIRST;
    Where LAST = Named.LAST;
    Where START = Named.START;
    Where END = Named.END;
    Where NEXT = Named.NEXT;
    Where PREV = Named.PREV;
    Where SELECTION = Named.SELECTION;

    static Where path(Integer... indexes) {
        return new At(NodePath.of(indexes));
    }

    /** A place by meaning. "Its kind" is the elements that match a query, or have the inserted element's type. */
    enum Named implements Where {
        /** The first of its kind. */
        FIRST,
        /** The last of its kind. */
        LAST,
        /** The start of the block. */
        START,
        /** The end of the block. */
        END,
        /** After the one of its kind that holds the caret. */
        NEXT,
        /** Before the one of its kind that holds the caret. */
        PREV,
        /** At the caret. */
        SELECTION
    }

    /** A place by path. */
    record At(NodePath path) implements Where {}
}

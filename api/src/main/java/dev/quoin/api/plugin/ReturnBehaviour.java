package dev.quoin.api.plugin;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Props;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What Return does at the end of a block. Within its text, all but a line break split the block in two. */
public final class ReturnBehaviour {
    /** Adds a paragraph below. */
    public static final ReturnBehaviour BREAK_OUT = new ReturnBehaviour(null);

    /** Adds a line break to the block. */
    public static final ReturnBehaviour LINE_BREAK = new ReturnBehaviour(null);

    /** Adds a new block of the same type below. In an empty block, Return leaves the type instead. */
    public static final ReturnBehaviour SAME_TYPE = sameType(previous -> Props.EMPTY);

    private final @Nullable Function<Element, Props> nextProps;

    private ReturnBehaviour(@Nullable Function<Element, Props> nextProps) {
        this.nextProps = nextProps;
    }

    /**
     * As {@link #SAME_TYPE}, with props to lay over the new element's defaults. The function is given the new element as
     * the split leaves it: with its own id, the text after the caret, and still the props of the one before.
     */
    public static ReturnBehaviour sameType(Function<Element, Props> nextProps) {
        return new ReturnBehaviour(nextProps);
    }

    /** Present when the type continues. */
    public Optional<Function<Element, Props>> nextProps() {
        return Optional.ofNullable(nextProps);
    }
}

package dev.quoin.api.editor;

import java.util.OptionalInt;

/** Where a new block goes, and whether the caret follows: {@code Placement.at(0).focus()}. Immutable. */
public final class Placement {
    /** The method's usual place, with the caret left alone. */
    public static final Placement DEFAULT = new Placement(OptionalInt.empty(), false);

    private final OptionalInt index;
    private final boolean focus;

    private Placement(OptionalInt index, boolean focus) {
        this.index = index;
        this.focus = focus;
    }

    public static Placement at(int index) {
        return new Placement(OptionalInt.of(index), false);
    }

    public Placement focus() {
        return new Placement(index, true);
    }

    public OptionalInt index() {
        return index;
    }

    public boolean focuses() {
        return focus;
    }
}

package dev.quoin.core.editor.rebase;

import dev.quoin.api.QuoinException;

/** Edits that cannot be kept side by side, so that one has to be refused. */
final class Conflicts {
    private Conflicts() {}

    static QuoinException of(String what) {
        return new QuoinException(
                QuoinException.Kind.STALE, what + " since the base revision: read the document again");
    }
}

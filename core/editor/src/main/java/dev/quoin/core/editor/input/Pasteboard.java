package dev.quoin.core.editor.input;

import dev.quoin.api.files.DataInsert;
import dev.quoin.core.editor.change.OperationLog;
import org.jspecify.annotations.Nullable;

/** What a client last copied or cut, for Ctrl+V where there is no screen, and for a paste that takes the cut back. */
public final class Pasteboard {
    DataInsert content = DataInsert.EMPTY;

    @Nullable
    Cut lastCut;

    /** A cut holds on to all of the log that follows it, so it goes with the next edit. */
    public void forgetOldCut(OperationLog log) {
        if (lastCut != null && lastCut.stateAfter() != log.state) {
            forgetCut();
        }
    }

    public void forgetCut() {
        lastCut = null;
    }
}

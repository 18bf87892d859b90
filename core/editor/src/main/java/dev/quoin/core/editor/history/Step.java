package dev.quoin.core.editor.history;

import dev.quoin.core.editor.change.Cursor;
import dev.quoin.core.editor.change.OperationLog;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one undo takes back.
 *
 * @param stateBefore the log's state before it, or {@link #INEXACT} if others' edits lie between its own
 * @param typed when its last key was typed, if it is just typing that more may join
 */
public record Step(
        List<OperationLog.Entry> entries,
        long stateBefore,
        long stateAfter,
        Cursor cursorBefore,
        Cursor cursorAfter,
        @Nullable Instant typed) {
    static final long INEXACT = -1;

    /** This step as the undoing of another, whose selections it takes the other way round. */
    Step reversing(Step undone) {
        Cursor start = undone.cursorAfter;
        Cursor end = undone.cursorBefore;
        return new Step(entries, stateBefore, stateAfter, start, end, null);
    }

    OperationLog.Entry last() {
        return entries.get(entries.size() - 1);
    }
}

package dev.quoin.core.editor.input;

import dev.quoin.api.files.DataInsert;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.core.editor.change.OperationLog;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.edits.Lifecycle;
import dev.quoin.core.editor.rebase.Retracing;
import java.util.List;

/**
 * What a cut did, so that pasting it straight back is exact, whatever was selected.
 *
 * @param json what it put on the clipboard
 * @param end where the selection ended before it
 */
record Cut(String json, List<OperationLog.Entry> edits, Point end, long stateAfter, Range selectionAfter) {
    /** Never in a draft, where others have edited since. */
    boolean isPastedInPlace(Transaction transaction, DataInsert data) {
        return !transaction.isDraft()
                && transaction.log().state == stateAfter
                && transaction.cursor().blocks().isEmpty()
                && transaction.selection().equals(selectionAfter)
                && data.get(DataInsert.QUOIN).filter(json::equals).isPresent();
    }

    /** An edit of its own, so that undo goes back through the paste and then the cut. */
    void takeBack(Transaction transaction) {
        Document before = transaction.document();
        int firstOperation = transaction.operationCount();
        if (!edits.isEmpty()) {
            Retracing.takeBack(transaction, edits, true);
        }
        new Lifecycle(transaction).tell(before, firstOperation);
        transaction.select(Positions.nearest(transaction.document(), end, 0));
    }
}

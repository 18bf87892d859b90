package dev.quoin.core.editor.history;

import dev.quoin.api.model.Document;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Linked;
import dev.quoin.core.editor.change.OperationLog;
import dev.quoin.core.editor.change.Transaction;
import java.util.List;

/** Takes back a step whose result is the present document, so that each operation's inverse fits as it is. */
final class Retracing {
    /** What has been deleted since a deletion and is still gone was put in after it, and so after what it deleted. */
    private static final List<Link.Grave> BEFORE_ALL_DELETED = List.of(Link.Grave.FIRST);

    private Retracing() {}

    static void takeBack(Transaction transaction, List<OperationLog.Entry> entries, boolean isUndo) {
        OperationLog log = transaction.log();
        long first = entries.get(0).sequence;
        // Where types have come or gone since, each block is first shown as the operation left it.
        List<Linked> since = log.lastConversion > first ? entries.get(0).onwards() : List.of();
        Document then = transaction.document();
        int rewound = since.size();
        for (int i = entries.size() - 1; i >= 0; i--) {
            OperationLog.Entry entry = entries.get(i);
            Operation inverse = entry.operation().inverse();
            if (!since.isEmpty()) {
                int next = (int) (entry.sequence - first) + 1;
                then = Linked.rewind(then, since.subList(next, rewound));
                rewound = next;
                for (String id : inverse.blockIds()) {
                    then.find(id).ifPresent(transaction::convert);
                }
            }
            var grave = new Link.Grave((int) (log.newest.sequence + 1 - entry.sequence), 0);
            transaction.replay(
                    inverse, restores(inverse) ? Link.inserting(grave, isUndo ? BEFORE_ALL_DELETED : null) : Link.NONE);
        }
    }

    private static boolean restores(Operation inverse) {
        return inverse instanceof Operation.InsertBlock
                || inverse instanceof Operation.InsertElement
                || inverse instanceof Operation.MoveBlock
                || (inverse instanceof Operation.ReplaceText text && !Inlines.isEmpty(text.inserted()));
    }
}

package dev.quoin.core.editor.rebase;

import dev.quoin.api.model.Document;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Linked;
import dev.quoin.core.editor.change.OperationLog;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.weave.Piece;
import dev.quoin.core.editor.weave.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes back a step whose result is the present document, so that each operation's inverse fits as it is. */
public final class Retracing {
    /** Further back than this, finding out exactly where restored content lies among deleted content would slow undo down. */
    private static final int FURTHEST_WOVEN = 500;

    private final Transaction transaction;
    private final boolean isUndo;
    private final @Nullable Present present;

    private Retracing(Transaction transaction, List<OperationLog.Entry> entries, boolean isUndo) {
        this.transaction = transaction;
        this.isUndo = isUndo;
        boolean weaves =
                transaction.log().newest.sequence - entries.get(0).sequence < FURTHEST_WOVEN && restoresAny(entries);
        List<Linked> since = weaves ? entries.get(0).onwards() : List.of();
        this.present = weaves ? new Present(transaction, Linked.rewind(transaction.document(), since), since) : null;
    }

    public static void takeBack(Transaction transaction, List<OperationLog.Entry> entries, boolean isUndo) {
        var retracing = new Retracing(transaction, entries, isUndo);
        long first = entries.get(0).sequence;
        // Where types have come or gone since, each block is first shown as the operation left it.
        List<Linked> since =
                transaction.log().lastConversion > first ? entries.get(0).onwards() : List.of();
        Document then = transaction.document();
        int rewound = since.size();
        for (int i = entries.size() - 1; i >= 0; i--) {
            OperationLog.Entry entry = entries.get(i);
            if (!since.isEmpty()) {
                int next = (int) (entry.sequence - first) + 1;
                then = Linked.rewind(then, since.subList(next, rewound));
                rewound = next;
                for (String id : entry.operation().blockIds()) {
                    then.find(id).ifPresent(transaction::convert);
                }
            }
            retracing.takeBack(entry, (int) (entry.sequence - first) + 1);
        }
    }

    private void takeBack(OperationLog.Entry entry, int number) {
        Operation inverse = entry.operation().inverse();
        if (!restores(inverse)) {
            transaction.replay(inverse, Link.NONE);
            return;
        }
        List<Piece> gone = List.of();
        if (present != null) {
            present.catchUp();
            List<Span> grave = present.weave.pieces.grave(number);
            gone = present.weave.pieces.of(inverse instanceof Operation.ReplaceText ? grave : grave.subList(0, 1));
        }
        if (present == null || gone.stream().anyMatch(piece -> piece.alive)) {
            // What has been deleted since and is still gone was put in later, and so after what comes back.
            var grave = new Link.Grave((int) (transaction.log().newest.sequence + 1 - entry.sequence), 0);
            transaction.replay(inverse, Link.inserting(grave, isUndo ? List.of(Link.Grave.FIRST) : null));
        } else if (inverse instanceof Operation.ReplaceText text) {
            restore(present, text, gone);
        } else {
            transaction.replay(inverse, present.link(Present.Place.before(gone.get(0)), gone.get(0)));
        }
    }

    /** In one piece, unless other deleted text has come to lie inside it. */
    private void restore(Present woven, Operation.ReplaceText inverse, List<Piece> gone) {

        if (!Inlines.isEmpty(inverse.removed())) {
            transaction.replay(new Operation.ReplaceText(inverse.at(), inverse.removed(), Inlines.EMPTY), Link.NONE);
        }
        int done = 0;
        int next = 0;
        while (next < gone.size()) {
            Piece first = gone.get(next);
            int length = 0;
            do {
                length += gone.get(next++).span.length();
            } while (next < gone.size()
                    && gone.get(next).rank() == gone.get(next - 1).rank() + 1);
            woven.catchUp();
            transaction.replay(
                    new Operation.ReplaceText(
                            inverse.at().plus(done),
                            Inlines.EMPTY,
                            Inlines.slice(inverse.inserted(), done, done + length)),
                    woven.link(Present.Place.before(first), first));
            done += length;
        }
    }

    private static boolean restoresAny(List<OperationLog.Entry> entries) {
        for (OperationLog.Entry entry : entries) {
            if (restores(entry.operation().inverse())) {
                return true;
            }
        }
        return false;
    }

    private static boolean restores(Operation inverse) {
        return inverse instanceof Operation.InsertBlock
                || inverse instanceof Operation.InsertElement
                || inverse instanceof Operation.MoveBlock
                || (inverse instanceof Operation.ReplaceText text && !Inlines.isEmpty(text.inserted()));
    }
}

package dev.quoin.core.editor.rebase;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.change.Cursor;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Linked;
import dev.quoin.core.editor.change.OperationLog;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.weave.Weave;
import dev.quoin.core.shared.content.OrphanData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Carries operations that were made on an earlier document over to a transaction's. */
public final class Rebase {
    private final Transaction transaction;
    private final Document first;
    private final List<Linked> since;
    private final Present present;
    private final ThreeWay threeWay;
    private int branches;

    /** Things to do before the operations at some indexes, with the document sound, as an undo may return to it. */
    public record Pauses(Map<Integer, Runnable> actions) {
        static final Pauses NONE = new Pauses(Map.of());

        int after(int index, int end) {
            return actions.keySet().stream().filter(at -> at > index).reduce(end, Math::min);
        }
    }

    private Rebase(Transaction transaction, Document first, List<Linked> since, boolean yields) {
        this.transaction = transaction;
        this.first = first;
        this.since = since;
        this.present = new Present(transaction, first, since);
        this.threeWay = new ThreeWay(yields);
    }

    /**
     * Does to the present what a draft did to the document before {@code since}, and gives the transaction the draft's
     * selection.
     */
    public static void draft(
            Transaction transaction,
            Document base,
            List<Linked> since,
            Transaction draft,
            Cursor start,
            Pauses pauses) {
        var rebase = new Rebase(transaction, base, since, false);
        List<Linked> operations = draft.operations().stream()
                .map(operation -> new Linked(operation, Link.NONE))
                .toList();
        Sender sender = rebase.carryOver(0, base, operations, pauses);
        new Cursors(sender.view, rebase.present, sender.text)
                .carryOver(start.map(draft.operations(), draft.document()), draft.cursor(), draft.document());
        sender.repair();
    }

    /** Takes back entries of the log, which are in order, and leaves all that has come between and after them. */
    public static void undo(Transaction transaction, List<OperationLog.Entry> entries) {
        List<Linked> since = entries.get(0).onwards();
        long start = entries.get(0).sequence;
        var rebase = new Rebase(transaction, Linked.rewind(transaction.document(), since), since, true);
        int next = entries.size() - 1;
        while (next >= 0) {
            int shared = (int) (entries.get(next).sequence - start) + 1;
            List<Linked> inverses = new ArrayList<>();
            while (next >= 0 && entries.get(next).sequence - start + 1 == shared - inverses.size()) {
                var grave = new Link.Grave(2 * inverses.size() + 1, 0);
                inverses.add(new Linked(entries.get(next--).operation().inverse(), Link.inserting(grave, null)));
            }
            Document base = rebase.first.apply(
                    since.subList(0, shared).stream().map(Linked::operation).toList());
            rebase.carryOver(shared, base, inverses, Pauses.NONE).repair();
        }
    }

    private Sender carryOver(int shared, Document base, List<Linked> operations, Pauses pauses) {
        var view = new Weave(first);
        since.subList(0, shared).forEach(view::follow);
        view.branch = ++branches;
        showAsSeen(base, operations);
        var sender = new Sender(view, base);
        for (int i = 0; i < operations.size(); i++) {
            Runnable pause = pauses.actions().get(i);
            if (pause != null) {
                sender.finish();
                sender.repair();
                pause.run();
            }
            if (operations.get(i).operation() instanceof Operation.MoveBlock
                    && (i == 0
                            || pause != null
                            || !(operations.get(i - 1).operation() instanceof Operation.MoveBlock))) {
                sender.beginMoves(operations.subList(i, pauses.after(i, operations.size())));
            }
            sender.carryOver(operations.get(i));
        }
        sender.finish();
        return sender;
    }

    /** An edit means most to a block that shows as it did to the sender. Settling shows it by the registry again. */
    private void showAsSeen(Document base, List<Linked> operations) {
        Set<String> ids = new LinkedHashSet<>();
        operations.stream()
                .map(Linked::operation)
                .filter(operation ->
                        Transaction.changesContent(operation) || operation instanceof Operation.DeleteBlock)
                .forEach(operation -> ids.addAll(operation.blockIds()));
        Set<String> deleted = operations.stream()
                .map(Linked::operation)
                .filter(Operation.DeleteBlock.class::isInstance)
                .map(Operation::blockId)
                .collect(Collectors.toSet());
        for (String id : ids) {
            Block seen = base.find(id).orElse(null);
            Block block = transaction.document().find(id).orElse(null);
            if (seen != null && block != null && (hasOrphans(seen) || hasOrphans(block))) {
                transaction.convert(transaction.snapshot().orphans().shownLike(block, seen, deleted.contains(id)));
            }
        }
        present.catchUp();
    }

    private static boolean hasOrphans(Block block) {
        return block.orphan().isPresent() || OrphanData.isAmong(block.value());
    }

    /** One run of operations, with the view that they were made in. */
    private final class Sender {
        final Weave view;
        final TextIntents text;
        private final Removals removals;
        private final TextMoves moves;
        private final TreeIntents tree;
        private final Document base;
        private final Document theirs = transaction.document();
        private final int firstOperation = transaction.operationCount();
        private Document mine;
        private int movingDepth;

        Sender(Weave view, Document base) {
            this.view = view;
            this.base = base;
            this.mine = base;
            this.text = new TextIntents(view, present, threeWay);
            this.removals = new Removals(view, present, text);
            this.tree = new TreeIntents(view, present, text);
            this.moves = new TextMoves(view, present, text, tree, removals, threeWay.yields());
        }

        void carryOver(Linked linked) {
            Operation operation = linked.operation();
            mine = mine.apply(operation);
            if (!(operation instanceof Operation.MoveText || tree.canWaitThrough(operation))) {
                tree.admit();
                moves.partings.partAroundArrivals();
            }
            if (operation instanceof Operation.ReplaceText replace) {
                text.replace(replace, linked.link());
            } else if (operation instanceof Operation.FormatText format) {
                text.format(format);
            } else if (operation instanceof Operation.MoveText move) {
                moves.move(move);
            } else {
                view.follow(linked);
                carryOverStructure(operation);
            }
        }

        private void carryOverStructure(Operation operation) {
            String id = operation.blockId();
            if (operation instanceof Operation.InsertBlock) {
                tree.expect(view.at(id, NodePath.TOP));
            } else if (operation instanceof Operation.InsertElement insert) {
                tree.expect(view.at(id, insert.path()));
            } else if (operation instanceof Operation.MoveBlock) {
                tree.move(view.at(id, NodePath.TOP), movingDepth);
            } else if (operation instanceof Operation.UpdateElement update) {
                new Updates(present, threeWay).update(view.at(id, update.path()), update);
            } else if (operation instanceof Operation.DeleteBlock || operation instanceof Operation.RemoveElement) {
                removals.note();
            } else {
                new Updates(present, threeWay).set(operation);
            }
        }

        /** A block moves with its children one by one, and the shallowest of them says what is nested in the whole. */
        void beginMoves(List<Linked> rest) {
            movingDepth = rest.stream()
                    .map(Linked::operation)
                    .takeWhile(Operation.MoveBlock.class::isInstance)
                    .mapToInt(move -> mine.get(move.blockId()).depth())
                    .min()
                    .orElse(0);
        }

        void finish() {
            tree.admit();
            moves.partings.partAroundArrivals();
            removals.carryOut();
            present.raised.clear();
        }

        void repair() {
            Set<String> changed = new LinkedHashSet<>();
            Set<String> placed = new HashSet<>();
            for (Linked linked : transaction.linked(firstOperation)) {
                Operation operation = linked.operation();
                boolean inserts = operation instanceof Operation.InsertBlock;
                if (inserts || Transaction.changesContent(operation)) {
                    changed.addAll(operation.blockIds());
                }
                if (inserts || operation instanceof Operation.MoveBlock || operation instanceof Operation.SetDepth) {
                    placed.add(operation.blockId());
                }
            }
            var repairs = new Repairs(transaction, present.weave.blockTypes, threeWay.yields());
            for (String id : changed) {
                if (transaction.document().indexOf(id) >= 0) {
                    repairs.repair(
                            id,
                            base.find(id).orElse(null),
                            mine.find(id).orElse(null),
                            theirs.find(id).orElse(null));
                }
            }
            placed.stream()
                    .sorted(Comparator.comparingInt(transaction.document()::indexOf))
                    .forEachOrdered(id -> repairs.fitDepth(id, mine));
            present.catchUp();
        }
    }
}

package dev.quoin.core.editor.history;

import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.change.Linked;
import dev.quoin.core.editor.change.OperationLog;
import dev.quoin.core.editor.change.Transaction;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Repeats a change that another node has stored, with its effect on its author's undo and redo stacks. */
public final class Mirror {
    private final Transaction transaction;
    private final OperationLog log;
    private final Stacks author;

    public Mirror(Transaction transaction, Stacks author) {
        this.transaction = transaction;
        this.log = transaction.log();
        this.author = author;
    }

    public void repeat(List<Operation> stored, String notes) {
        List<Linked> operations = Linked.of(stored, notes);
        int done = 0;
        for (StepNote note : StepNote.parse(notes)) {
            long stateBefore = log.state;
            List<OperationLog.Entry> entries = absorb(operations.subList(done, note.end()));
            done = note.end();
            switch (note.kind()) {
                case EDIT, MORE -> edit(note, entries, stateBefore);
                case UNDO -> revert(note, entries, stateBefore, author.undos, author.redos);
                case REDO -> revert(note, entries, stateBefore, author.redos, author.undos);
            }
        }
        absorb(operations.subList(done, operations.size()));
    }

    /** Returns the entries that are edits. */
    private List<OperationLog.Entry> absorb(List<Linked> operations) {
        List<OperationLog.Entry> entries = new ArrayList<>();
        for (Linked operation : operations) {
            OperationLog.Entry entry = transaction.absorb(operation);
            if (!operation.link().converts()) {
                entries.add(entry);
            }
        }
        return entries;
    }

    private void edit(StepNote note, List<OperationLog.Entry> entries, long stateBefore) {
        author.redos.clear();
        if (!entries.isEmpty()) {
            Step step = step(note, entries, stateBefore);
            boolean joins = note.kind() == StepNote.Kind.MORE && !author.undos.isEmpty();
            author.undos.addFirst(joins ? History.join(author.undos.removeFirst(), step) : step);
        }
    }

    /** This node lacks the steps from before it opened the document, so the stack may be shorter here. */
    private void revert(
            StepNote note, List<OperationLog.Entry> entries, long stateBefore, Deque<Step> from, Deque<Step> to) {
        Step undone = null;
        for (int i = 0; i < note.popped(); i++) {
            undone = from.pollFirst();
        }
        if (undone != null
                && note.exact()
                && undone.stateBefore() != Step.INEXACT
                && undone.stateAfter() == stateBefore) {
            log.state = undone.stateBefore();
        }
        if (!entries.isEmpty()) {
            to.addFirst(step(note, entries, stateBefore));
        }
    }

    private Step step(StepNote note, List<OperationLog.Entry> entries, long stateBefore) {
        return new Step(entries, stateBefore, log.state, note.before(), note.after(), note.typed());
    }
}

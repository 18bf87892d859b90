package dev.quoin.core.editor.history;

import dev.quoin.api.model.Document;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Operation.ReplaceText;
import dev.quoin.api.model.Props;
import dev.quoin.core.editor.change.Cursor;
import dev.quoin.core.editor.change.OperationLog;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.edits.Lifecycle;
import dev.quoin.core.editor.edits.Normalizer;
import dev.quoin.core.editor.rebase.Rebase;
import dev.quoin.core.editor.rebase.Retracing;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a transaction's edits into undo steps, and takes steps back. */
public final class History {
    private static final Duration TYPING_PAUSE = Duration.ofSeconds(2);

    private final Transaction transaction;
    private final OperationLog log;
    private final Stacks stacks;
    private List<OperationLog.Entry> pending = new ArrayList<>();
    private long stateBefore;
    private Cursor cursorBefore = Cursor.NOWHERE;

    /** How many of the pending operations keys made. */
    private int typed;

    /** Where the typing ended before a shortcut that has just fired. */
    private @Nullable Moment beforeShortcut;

    private record Moment(int pending, int operations, long state, Cursor cursor) {}

    private boolean needsThePresent;

    /** Whether the first edit joins none that came before this transaction's. */
    private boolean beginsApart;

    private final List<StepNote> notes = new ArrayList<>();

    public History(Transaction transaction, Stacks stacks) {
        this.transaction = transaction;
        this.log = transaction.log();
        this.stacks = stacks;
        transaction.recordThrough(this::record);
    }

    /** What has happened to the client's stacks, for other nodes. */
    public Props notes() {
        return StepNote.toProps(notes);
    }

    /** Whether a draft was asked about undo or redo, which only the present can answer. */
    public boolean needsThePresent() {
        return needsThePresent;
    }

    /** Runs the rebasing of a draft's edits so that they make the steps that they would have made here. */
    public void inStepsLike(History draft, Consumer<Rebase.Pauses> rebase) {
        if (draft.beginsApart) {
            endStep();
        }
        NavigableMap<Integer, Runnable> pauses = new TreeMap<>();
        draft.notes.forEach(note -> pauses.put(note.end(), () -> endStep(null, note.typed())));
        if (draft.pending.isEmpty() || draft.typed < draft.pending.size()) {
            rebase.accept(new Rebase.Pauses(pauses));
            pauses.tailMap(draft.transaction.operationCount()).values().forEach(Runnable::run);
            return;
        }
        if (draft.beforeShortcut != null) {
            pauses.put(draft.beforeShortcut.operations(), this::shortcutFires);
        }
        type(() -> rebase.accept(new Rebase.Pauses(pauses)));
        typed = draft.notes.isEmpty() ? typed : pending.size();
    }

    /** Runs keys that say when they were typed. They make the steps that they would have made in a batch of their own. */
    public <R> R typedAt(Instant time, Supplier<R> keys) {
        beginsApart |= transaction.operationCount() == 0;
        Normalizer.settle(transaction);
        endStep();
        R result = keys.get();
        endStep(() -> time);
        return result;
    }

    private void record(OperationLog.Entry entry, long state) {
        if (pending.isEmpty()) {
            stateBefore = state;
            cursorBefore = transaction.cursor();
        }
        List<OperationLog.Entry> list = pending;
        list.add(entry);
        transaction.onRollback(() -> list.remove(list.size() - 1));
    }

    /** Runs one keystroke. */
    public void type(Runnable keystroke) {
        int count = pending.size();
        int typedBefore = typed;
        beforeShortcut = null;
        transaction.onRollback(() -> beforeShortcut = null);
        keystroke.run();
        typed = typedBefore + pending.size() - count;
    }

    /** Notes that what follows in this keystroke is a shortcut's doing. */
    public void shortcutFires() {
        shortcutMayFire().run();
    }

    /** As {@link #shortcutFires}, if the result is run later in this keystroke. */
    public Runnable shortcutMayFire() {
        Moment now = pending.isEmpty()
                ? null
                : new Moment(pending.size(), transaction.operationCount(), log.state, transaction.cursor());
        return () -> beforeShortcut = now;
    }

    /** Makes a step of the pending edits; two, if they were typing that ended in a shortcut. */
    public void endStep() {
        endStep(transaction.engine().clock()::instant);
    }

    private void endStep(Supplier<Instant> time) {
        if (!pending.isEmpty()) {
            boolean onlyTyping = typed == pending.size();
            Moment first = onlyTyping ? beforeShortcut : null;
            endStep(first, onlyTyping && first == null ? time.get() : null);
        }
    }

    private void endStep(@Nullable Moment shortcut, @Nullable Instant typedAt) {
        if (pending.isEmpty()) {
            return;
        }
        Step step = takePending(typedAt);
        if (!stacks.redos.isEmpty()) {
            List<Step> dropped = List.copyOf(stacks.redos);
            stacks.redos.clear();
            transaction.onRollback(() -> stacks.redos.addAll(dropped));
        }
        StepNote.Kind kind = StepNote.Kind.EDIT;
        if (shortcut != null && shortcut.pending() < step.entries().size()) {
            List<OperationLog.Entry> entries = step.entries();
            var first = new Step(
                    entries.subList(0, shortcut.pending()),
                    step.stateBefore(),
                    shortcut.state(),
                    step.cursorBefore(),
                    shortcut.cursor(),
                    null);
            push(stacks.undos, first);
            note(kind, first, shortcut.operations(), 0);
            step = new Step(
                    entries.subList(shortcut.pending(), entries.size()),
                    shortcut.state(),
                    step.stateAfter(),
                    shortcut.cursor(),
                    step.cursorAfter(),
                    null);
        } else if (continuesTyping(stacks.undos.peekFirst(), step)) {
            step = join(pop(stacks.undos), step);
            kind = StepNote.Kind.MORE;
        }
        push(stacks.undos, step);
        note(kind, step, transaction.operationCount(), 0);
    }

    public boolean canUndo() {
        needsThePresent = transaction.isDraft();
        return !pending.isEmpty() || !stacks.undos.isEmpty();
    }

    public boolean canRedo() {
        needsThePresent = transaction.isDraft();
        return pending.isEmpty() && !stacks.redos.isEmpty();
    }

    public boolean undo() {
        return revert(stacks.undos, stacks.redos);
    }

    public boolean redo() {
        return revert(stacks.redos, stacks.undos);
    }

    private boolean revert(Deque<Step> from, Deque<Step> to) {
        if (transaction.isDraft()) {
            needsThePresent = true;
            return false;
        }
        Normalizer.settle(transaction);
        endStep();
        // A step that others' edits have left nothing of is passed over.
        for (int popped = 1; !from.isEmpty(); popped++) {
            Step step = pop(from);
            Document before = transaction.document();
            int firstOperation = transaction.operationCount();
            boolean exact = step.stateBefore() != Step.INEXACT && step.stateAfter() == log.state;
            if (exact) {
                Retracing.takeBack(transaction, step.entries(), from == stacks.undos);
            } else {
                Rebase.undo(transaction, step.entries());
            }
            long state = log.state;
            Normalizer.settle(transaction);
            if (!pending.isEmpty()) {
                if (exact) {
                    log.state = log.state == state ? step.stateBefore() : log.state;
                    restoreSelection(step.cursorBefore());
                }
                new Lifecycle(transaction).tell(before, firstOperation);
                push(to, takePending(null).reversing(step));
                note(
                        from == stacks.undos ? StepNote.Kind.UNDO : StepNote.Kind.REDO,
                        to.getFirst(),
                        transaction.operationCount(),
                        popped);
                return true;
            }
        }
        return false;
    }

    private void restoreSelection(Cursor then) {
        if (then.selection() != null) {
            Cursor restored = transaction.cursor().select(then.selection(), then.blocks(), then.source());
            transaction.setCursor(restored.map(List.of(), transaction.document()));
        }
    }

    private Step takePending(@Nullable Instant typedAt) {
        var step = new Step(List.copyOf(pending), stateBefore, log.state, cursorBefore, transaction.cursor(), typedAt);
        List<OperationLog.Entry> taken = pending;
        int typedBefore = typed;
        pending = new ArrayList<>();
        typed = 0;
        beforeShortcut = null;
        transaction.onRollback(() -> {
            pending = taken;
            typed = typedBefore;
            stateBefore = step.stateBefore();
        });
        return step;
    }

    /** Keys join a step until a pause, a move, a new word, or a change between typing and deleting. */
    private static boolean continuesTyping(@Nullable Step earlier, Step later) {
        if (earlier == null
                || earlier.typed() == null
                || later.typed() == null
                || Duration.between(earlier.typed(), later.typed()).abs().compareTo(TYPING_PAUSE) > 0
                || !later.entries().stream().allMatch(entry -> entry.operation() instanceof ReplaceText)
                || !(earlier.last().operation() instanceof ReplaceText last)) {
            return false;
        }
        ReplaceText next = (ReplaceText) later.entries().get(0).operation();
        String typedBefore = Inlines.units(last.inserted());
        String typedNow = Inlines.units(next.inserted());
        if (typedBefore.isEmpty() || typedNow.isEmpty()) {
            boolean adjoins = next.at().equals(last.at())
                    || next.at().plus(Inlines.length(next.removed())).equals(last.at());
            return typedBefore.isEmpty() && typedNow.isEmpty() && adjoins;
        }
        return next.at().equals(last.at().plus(typedBefore.length())) && (!typedNow.isBlank() || typedBefore.isBlank());
    }

    static Step join(Step earlier, Step later) {
        List<OperationLog.Entry> entries = Stream.concat(earlier.entries().stream(), later.entries().stream())
                .toList();
        long before = earlier.stateAfter() == later.stateBefore() ? earlier.stateBefore() : Step.INEXACT;
        return new Step(
                entries, before, later.stateAfter(), earlier.cursorBefore(), later.cursorAfter(), later.typed());
    }

    private void note(StepNote.Kind kind, Step step, int end, int popped) {
        boolean exact = popped > 0 && step.stateAfter() < step.entries().get(0).sequence;
        notes.add(new StepNote(kind, end, popped, exact, step.cursorBefore(), step.cursorAfter(), step.typed()));
        transaction.onRollback(() -> notes.remove(notes.size() - 1));
    }

    private void push(Deque<Step> steps, Step step) {
        steps.addFirst(step);
        transaction.onRollback(steps::removeFirst);
    }

    private Step pop(Deque<Step> steps) {
        Step step = steps.removeFirst();
        transaction.onRollback(() -> steps.addFirst(step));
        return step;
    }
}

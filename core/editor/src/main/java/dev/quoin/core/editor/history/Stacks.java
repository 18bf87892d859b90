package dev.quoin.core.editor.history;

import dev.quoin.core.editor.change.OperationLog;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** One client's undo and redo steps, the latest first. Only transactions change them. */
public final class Stacks {
    private static final int MOST_STEPS = 1000;

    /** A step is forgotten once this many operations have followed it, which bounds what an idle client holds. */
    private static final int MOST_OPERATIONS_SINCE = 100_000;

    final Deque<Step> undos = new ArrayDeque<>();
    final Deque<Step> redos = new ArrayDeque<>();

    public void forgetOldSteps(OperationLog log) {
        long oldest = log.newest.sequence - MOST_OPERATIONS_SINCE;
        for (Deque<Step> steps : List.of(undos, redos)) {
            while (steps.size() > MOST_STEPS
                    || (!steps.isEmpty() && steps.getLast().last().sequence < oldest)) {
                steps.removeLast();
            }
        }
    }
}

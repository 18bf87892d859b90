package dev.quoin.core.editor.edits;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Operation.InsertElement;
import dev.quoin.api.model.Operation.RemoveElement;
import dev.quoin.api.model.Operation.ReplaceBlock;
import dev.quoin.api.model.Operation.SetAlign;
import dev.quoin.api.model.Operation.SetDepth;
import dev.quoin.api.model.Operation.SetType;
import dev.quoin.api.model.Operation.UpdateElement;
import dev.quoin.api.model.Point;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.change.Transaction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns "this block should now be that" into the few operations that get there, so carets and others' edits hold. */
final class Differ {
    private final Transaction transaction;
    private final String blockId;

    private Differ(Transaction transaction, String blockId) {
        this.transaction = transaction;
        this.blockId = blockId;
    }

    /** Applies the difference in type, content, depth and alignment. */
    static void apply(Transaction transaction, Block before, Block after) {
        String id = before.id();
        if (before.depth() != after.depth()) {
            transaction.apply(new SetDepth(id, before.depth(), after.depth()));
        }
        if (!before.align().equals(after.align())) {
            transaction.apply(
                    new SetAlign(id, before.align().orElse(null), after.align().orElse(null)));
        }
        boolean sameShape = before.value().size() == after.value().size()
                && before.extra().equals(after.extra())
                && IntStream.range(0, before.value().size())
                        .allMatch(i ->
                                canBecome(before.value().get(i), after.value().get(i)));
        if (!sameShape) {
            transaction.types().checkServing(before);
            transaction.apply(new ReplaceBlock(transaction.block(id), after.withOrphan(null)));
            transaction.touch(id);
            return;
        }
        if (!before.type().equals(after.type())) {
            transaction.apply(new SetType(id, before.type(), after.type()));
        }
        for (int i = 0; i < before.value().size(); i++) {
            new Differ(transaction, id)
                    .element(
                            NodePath.of(i), before.value().get(i), after.value().get(i));
        }
    }

    /** A container of another type is replaced whole, since an undo that got half way would mix the two types' children. */
    private static boolean canBecome(Element before, Element after) {
        return before.holdsText() == after.holdsText() && (before.holdsText() || before.is(after.type()));
    }

    private void element(NodePath path, Element before, Element after) {
        if (before == after) {
            return;
        }
        if (!before.equalsIgnoringChildren(after)) {
            transaction.apply(new UpdateElement(blockId, path, before, after));
        }
        if (before.holdsText()) {
            text(new Point(blockId, path, 0), before.children(), after.children());
        } else {
            children(path, before.elements(), after.elements());
        }
    }

    private void children(NodePath parent, List<Element> before, List<Element> after) {
        Set<String> wanted = after.stream().map(Element::id).collect(Collectors.toSet());
        Set<String> inserted = new HashSet<>();
        Deque<Element> old = new ArrayDeque<>(before);
        int index = 0;
        // Insertions come first, so that the parent is never left empty, which would make it a text element.
        List<Operation> removals = new ArrayList<>();
        for (Element next : after) {
            while (!old.isEmpty()
                    && (!wanted.contains(old.getFirst().id())
                            || inserted.contains(old.getFirst().id()))) {
                removals.add(new RemoveElement(blockId, parent.child(index++), old.removeFirst()));
            }
            if (!old.isEmpty() && old.getFirst().id().equals(next.id()) && canBecome(old.getFirst(), next)) {
                element(parent.child(index), old.removeFirst(), next);
            } else {
                inserted.add(next.id());
                transaction.apply(new InsertElement(blockId, parent.child(index), next));
            }
            index++;
        }
        while (!old.isEmpty()) {
            removals.add(new RemoveElement(blockId, parent.child(index++), old.removeFirst()));
        }
        Collections.reverse(removals);
        removals.forEach(transaction::apply);
    }

    private void text(Point start, List<Node> before, List<Node> after) {
        if (before.equals(after)) {
            return;
        }
        String oldUnits = Inlines.units(before);
        String newUnits = Inlines.units(after);
        int shorter = Math.min(oldUnits.length(), newUnits.length());
        int prefix = 0;
        while (prefix < shorter && oldUnits.charAt(prefix) == newUnits.charAt(prefix)) {
            prefix++;
        }
        prefix -= Positions.splitsPair(oldUnits, prefix) ? 1 : 0;
        int suffix = 0;
        while (suffix < shorter - prefix
                && oldUnits.charAt(oldUnits.length() - 1 - suffix) == newUnits.charAt(newUnits.length() - 1 - suffix)) {
            suffix++;
        }
        suffix -= Positions.splitsPair(oldUnits, oldUnits.length() - suffix) ? 1 : 0;
        var edits = new TextEdits(transaction);
        edits.splice(
                start.at(prefix), oldUnits.length() - suffix, Inlines.slice(after, prefix, newUnits.length() - suffix));
        edits.format(start, newUnits.length(), content -> after);
    }
}

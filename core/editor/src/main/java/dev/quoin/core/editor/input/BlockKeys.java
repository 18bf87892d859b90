package dev.quoin.core.editor.input;

import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.core.editor.change.Cursor;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.edits.BlockEdits;
import dev.quoin.core.editor.edits.Nesting;
import dev.quoin.core.editor.edits.Selections;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The keys that duplicate and move the selected blocks, each with its children. */
final class BlockKeys {
    private final Transaction transaction;
    private final Document document;
    private final Cursor cursor;

    /** The indexes of the selected blocks that lie under no other selected one. */
    private final List<Integer> tops = new ArrayList<>();

    /** The index after the last of them and its children. */
    private int end;

    BlockKeys(Transaction transaction) {
        this.transaction = transaction;
        this.document = transaction.document();
        this.cursor = transaction.cursor();
        for (Block block : new Selections(transaction).blocks()) {
            int index = document.indexOf(block.id());
            if (index >= end) {
                tops.add(index);
                end = document.endOfChildren(index);
            }
        }
    }

    /** The copies follow the last selected block, and the selection goes on to them. */
    void duplicate() {
        Range selection = transaction.selection();
        Map<String, String> copies = new HashMap<>();
        int at = end;
        for (int top : tops) {
            new BlockEdits(transaction).duplicate(document.get(top).id(), Placement.at(at));
            for (int i = top, after = top + size(top); i < after; i++) {
                copies.put(
                        document.get(i).id(), transaction.document().get(at++).id());
            }
        }
        UnaryOperator<String> copy = id -> copies.getOrDefault(id, id);
        UnaryOperator<Point> inCopy = point -> Positions.nearest(
                transaction.document(), new Point(copy.apply(point.blockId()), point.path(), point.offset()), end);
        transaction.setCursor(transaction
                .cursor()
                .select(
                        new Range(inCopy.apply(selection.anchor()), inCopy.apply(selection.focus())),
                        cursor.blocks().stream().map(copy).toList(),
                        cursor.source()));
    }

    /** Past the sibling above and its children, or else past the parent. */
    void moveUp() {
        int first = tops.get(0);
        int to = first - 1;
        while (to > 0 && document.get(to).depth() > document.get(first).depth()) {
            to--;
        }
        if (to >= 0) {
            for (int top : tops) {
                new Nesting(transaction).move(document.get(top).id(), to);
                to += size(top);
            }
        }
    }

    /** Past the block below and its children. */
    void moveDown() {
        if (end < document.size()) {
            int to = document.endOfChildren(end);
            for (int i = tops.size() - 1; i >= 0; i--) {
                to -= size(tops.get(i));
                new Nesting(transaction).move(document.get(tops.get(i)).id(), to);
            }
        }
    }

    private int size(int index) {
        return document.endOfChildren(index) - index;
    }
}

package dev.quoin.api.model;

import java.util.ArrayList;
import java.util.List;

/** A block's plain text with the way back to points, for following a point when a block is replaced whole. */
final class BlockText {
    private final Block block;
    private final List<ElementEntry> lines = new ArrayList<>();

    private BlockText(Block block) {
        this.block = block;
        collect(block.value(), NodePath.TOP);
    }

    /** Keeps a point beside the same character, taking the change to lie between the texts' common start and end. */
    static Point map(Block before, Block after, Point point) {
        if (before.value().equals(after.value())) {
            return point;
        }
        var from = new BlockText(before);
        var to = new BlockText(after);
        String oldText = from.text();
        String newText = to.text();
        int common = 0;
        while (common < Math.min(oldText.length(), newText.length())
                && oldText.charAt(common) == newText.charAt(common)) {
            common++;
        }
        int index = from.indexOf(point);
        return to.pointAt(index <= common ? index : Math.max(common, index + newText.length() - oldText.length()));
    }

    private void collect(List<? extends Node> nodes, NodePath parent) {
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Element element) {
                if (element.holdsText()) {
                    lines.add(new ElementEntry(element, parent.child(i)));
                } else {
                    collect(element.children(), parent.child(i));
                }
            }
        }
    }

    private String text() {
        return String.join(
                "\n", lines.stream().map(line -> line.element().plainText()).toList());
    }

    private int indexOf(Point point) {
        int index = 0;
        for (ElementEntry line : lines) {
            if (line.path().compareTo(point.path()) >= 0) {
                return index
                        + Inlines.plainText(Inlines.slice(line.element().children(), 0, point.offset()))
                                .length();
            }
            index += line.element().plainText().length() + 1;
        }
        return index;
    }

    private Point pointAt(int index) {
        int line = 0;
        while (line < lines.size() - 1
                && index > lines.get(line).element().plainText().length()) {
            index -= lines.get(line++).element().plainText().length() + 1;
        }
        int offset = 0;
        for (Node leaf : Inlines.leaves(lines.get(line).element().children())) {
            if (index <= 0) {
                break;
            }
            String text = leaf.plainText();
            int taken = Math.min(index, text.length());
            boolean midPair = taken < text.length() && Character.isLowSurrogate(text.charAt(taken));
            offset += leaf instanceof Text ? taken + (midPair ? 1 : 0) : 1;
            index -= text.length();
        }
        return new Point(block.id(), lines.get(line).path(), offset);
    }
}

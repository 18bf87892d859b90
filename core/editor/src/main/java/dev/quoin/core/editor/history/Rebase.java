package dev.quoin.core.editor.history;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Operation.DeleteBlock;
import dev.quoin.api.model.Operation.FormatText;
import dev.quoin.api.model.Operation.InsertBlock;
import dev.quoin.api.model.Operation.InsertElement;
import dev.quoin.api.model.Operation.MoveBlock;
import dev.quoin.api.model.Operation.MoveText;
import dev.quoin.api.model.Operation.RemoveElement;
import dev.quoin.api.model.Operation.ReplaceBlock;
import dev.quoin.api.model.Operation.ReplaceText;
import dev.quoin.api.model.Operation.SetAlign;
import dev.quoin.api.model.Operation.SetDepth;
import dev.quoin.api.model.Operation.SetType;
import dev.quoin.api.model.Operation.UpdateElement;
import dev.quoin.api.model.Point;
import dev.quoin.core.editor.change.OperationLog;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.change.Transaction;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes back one operation that others' edits have followed. It changes only what is still as the operation left it. */
final class Rebase {
    private final Transaction transaction;
    private final OperationLog.Entry entry;
    private final Trail trail;

    Rebase(Transaction transaction, OperationLog.Entry entry) {
        this.transaction = transaction;
        this.entry = entry;
        this.trail = new Trail(entry);
    }

    /** Returns the entry that mirrors the operation, if there is just one. */
    Optional<OperationLog.Entry> takeBack() {
        Operation inverse = entry.operation().inverse();
        if (inverse instanceof ReplaceText text) {
            return replaceText(text);
        }
        if (inverse instanceof FormatText format) {
            trail.pieces(format.at(), Inlines.length(format.before())).forEach(piece -> formatText(format, piece));
            return Optional.empty();
        }
        if (inverse instanceof MoveText move) {
            return moveText(move).map(transaction::replay);
        }
        if (inverse instanceof InsertBlock insert) {
            int index =
                    Math.min(trail.index(insert.index()), transaction.document().size());
            return original(insert.blockId()).isPresent()
                    ? Optional.empty()
                    : Optional.of(transaction.replay(new InsertBlock(index, insert.block())));
        }
        return original(inverse.blockId()).map(block -> onBlock(inverse, block)).map(transaction::replay);
    }

    private @Nullable Operation onBlock(Operation inverse, Block block) {
        int index = transaction.document().indexOf(block.id());
        if (inverse instanceof DeleteBlock delete) {
            return saysTheSame(block.value(), delete.block().value()) ? new DeleteBlock(index, block) : null;
        }
        if (inverse instanceof MoveBlock move) {
            int slot = trail.index(move.to() > move.from() ? move.to() + 1 : move.to());
            return new MoveBlock(
                    block.id(),
                    index,
                    Math.min(
                            slot > index ? slot - 1 : slot,
                            transaction.document().size() - 1));
        }
        if (inverse instanceof ReplaceBlock replace) {
            return saysTheSame(block.value(), replace.before().value())
                    ? new ReplaceBlock(
                            block,
                            replace.after()
                                    .withDepth(block.depth())
                                    .withAlign(block.align().orElse(null)))
                    : null;
        }
        if (inverse instanceof SetType) {
            // The root element's type changed next, and the two go back together or not at all.
            return entry.next != null && entry.next.undoneBy != null ? inverse : null;
        }
        if (inverse instanceof SetDepth set) {
            return block.depth() == set.before() ? inverse : null;
        }
        if (inverse instanceof SetAlign set) {
            return block.align().equals(Optional.ofNullable(set.before())) ? inverse : null;
        }
        return onElement(inverse, block);
    }

    private @Nullable Operation onElement(Operation inverse, Block block) {
        if (inverse instanceof UpdateElement update) {
            return find(block, update.before().id())
                    .filter(found -> found.element().is(update.before().type()))
                    .filter(found -> update.before().is(update.after().type())
                            || !transaction.types().isVoid(update.after())
                            || Inlines.isEmpty(found.element().children()))
                    .map(found -> new UpdateElement(
                            block.id(), found.path(), found.element(), revert(found.element(), update)))
                    .orElse(null);
        }
        if (inverse instanceof RemoveElement remove) {
            return find(block, remove.element().id())
                    .filter(found -> saysTheSame(List.of(found.element()), List.of(remove.element()))
                            && siblings(block, found.path()).size() > 1)
                    .map(found -> new RemoveElement(block.id(), found.path(), found.element()))
                    .orElse(null);
        }
        InsertElement insert = (InsertElement) inverse;
        NodePath parent = insert.path().parent();
        NodePath parentNow = parent.isTop()
                ? parent
                : trail.point(new Point(block.id(), parent, 0)).map(Point::path).orElse(null);
        if (parentNow == null
                || (!parentNow.isTop()
                        && block.find(parentNow)
                                .filter(found ->
                                        transaction.types().allows(found, insert.element()) && !found.holdsText())
                                .isEmpty())) {
            return null;
        }
        int place = Math.min(
                insert.path().last(), siblings(block, parentNow.child(0)).size());
        return new InsertElement(block.id(), parentNow.child(place), insert.element());
    }

    /** Takes back each prop that nobody has changed since. */
    private static Element revert(Element present, UpdateElement update) {
        if (present.equalsIgnoringChildren(update.before())
                || !update.before().is(update.after().type())) {
            return update.after();
        }
        Predicate<String> untouched = key ->
                Objects.equals(present.props().get(key), update.before().props().get(key));
        return present.withOnlyProps(present.props()
                .filter((key, value) -> !untouched.test(key))
                .with(update.after().props().filter((key, value) -> untouched.test(key))));
    }

    private Optional<OperationLog.Entry> replaceText(ReplaceText inverse) {
        String expected = Inlines.units(inverse.removed());
        int pieces = expected.isEmpty()
                ? 0
                : trail.pieces(inverse.at(), expected.length()).size();
        // Each removal moves the other pieces, so they are looked up anew.
        for (int i = pieces - 1; i >= 0; i--) {
            List<Trail.Piece> left = new Trail(entry).pieces(inverse.at(), expected.length());
            Trail.Piece piece = left.get(Math.min(i, left.size() - 1));
            content(piece.at(), piece.length())
                    .filter(nodes -> expected.startsWith(Inlines.units(nodes), piece.origin()))
                    .ifPresent(nodes -> transaction.replay(new ReplaceText(piece.at(), nodes, Inlines.EMPTY)));
        }
        return Inlines.isEmpty(inverse.inserted())
                ? Optional.empty()
                : new Trail(entry)
                        .point(inverse.at())
                        .filter(at -> content(at, 0).isPresent())
                        .map(at -> transaction.replay(new ReplaceText(at, Inlines.EMPTY, inverse.inserted())));
    }

    private void formatText(FormatText inverse, Trail.Piece piece) {
        List<Node> expected = Inlines.slice(inverse.before(), piece.origin(), piece.origin() + piece.length());
        List<Node> wanted = Inlines.slice(inverse.after(), piece.origin(), piece.origin() + piece.length());
        if (!expected.equals(wanted)
                && content(piece.at(), piece.length()).filter(expected::equals).isPresent()) {
            transaction.replay(new FormatText(piece.at(), expected, wanted));
        }
    }

    /** Only a split or a merge moves text, and it is always the end of a line, so all of the present end goes back. */
    private Optional<Operation> moveText(MoveText inverse) {
        Point from = trail.point(inverse.from()).orElse(null);
        Point to = trail.point(inverse.to()).orElse(null);
        if (from == null
                || to == null
                || from.inSameElement(to)
                || content(from, 0).isEmpty()
                || content(to, 0).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new MoveText(from, lineLength(from) - from.offset(), to.at(lineLength(to))));
    }

    private int lineLength(Point point) {
        return Inlines.length(
                original(point.blockId()).orElseThrow().get(point.path()).children());
    }

    private Optional<List<Node>> content(Point at, int length) {
        return original(at.blockId())
                .filter(block -> Positions.isLine(block, at.path()))
                .map(block -> block.get(at.path()))
                .filter(line -> !transaction.types().isVoid(line))
                .map(Element::children)
                .filter(nodes -> at.offset() + length <= Inlines.length(nodes)
                        && !Positions.splitsPair(Inlines.units(nodes), at.offset()))
                .map(nodes -> Inlines.slice(nodes, at.offset(), at.offset() + length));
    }

    private Optional<Block> original(String id) {
        return transaction.document().find(id).map(Block::original);
    }

    private static Optional<ElementEntry> find(Block block, String elementId) {
        return block.entries().stream()
                .filter(found -> found.element().id().equals(elementId))
                .findFirst();
    }

    private static List<? extends Node> siblings(Block block, NodePath path) {
        return path.length() == 1 ? block.value() : block.get(path.parent()).children();
    }

    private static boolean saysTheSame(List<Element> one, List<Element> other) {
        return Inlines.plainText(one).equals(Inlines.plainText(other));
    }
}

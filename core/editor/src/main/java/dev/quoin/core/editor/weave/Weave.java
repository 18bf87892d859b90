package dev.quoin.core.editor.weave;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.core.diff.BlockDiff;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Linked;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A document in which every character, element and block has an identity that lasts through operations. Blocks are
 * taken in when they are first needed, so its cost does not depend on the document's length.
 */
public final class Weave {
    public final Pieces pieces = new Pieces();
    public final Strand blocks = new Strand(null);

    /** The type of block that each type of root element has been seen in, for when its plugin cannot be asked. */
    public final Map<String, String> blockTypes = new HashMap<>();

    /** The number of the last operation. */
    public int now;

    /** What is put in the keys of new things. */
    public int branch;

    private final Document first;
    private final Map<String, Knot> blocksById = new HashMap<>();
    private final Map<Key, Knot> knots = new HashMap<>();
    private final Set<String> takenIn = new HashSet<>();
    private final Growth growth = new Growth(this);
    private final TextWeaving text = new TextWeaving(this);
    private int serial;

    /** The identity that the sender's view has given to what an operation inserts. */
    public record Birth(Span span, @Nullable Knot model) {}

    public Weave(Document first) {
        this.first = first;
        if (!first.isEmpty()) {
            pieces.add(blocks, 0, new Span(Key.FIRST_BLOCKS, 0, first.size()));
        }
    }

    Key newKey(String blockId) {
        return new Key(blockId, branch, now, serial++);
    }

    Knot newKnot(Key key, boolean isLine) {
        var knot = new Knot(key, isLine);
        knots.put(key, knot);
        return knot;
    }

    /** The block that has or last had an id. */
    @Nullable
    Knot block(String id) {
        takeIn(id);
        return blocksById.get(id);
    }

    @Nullable
    public Knot knot(Key key) {
        takeIn(key.blockId());
        return knots.get(key);
    }

    /** The element or block that has or had a place of one unit. */
    @Nullable
    public Knot knotAt(Piece slot) {
        if (slot.knot == null && slot.span.origin().equals(Key.FIRST_BLOCKS)) {
            takeIn(first.get(slot.span.start()).id());
        }
        return slot.knot;
    }

    /** See {@link Pieces#of(Span)}. */
    public List<Piece> find(Span span) {
        takeIn(span.origin().blockId());
        return pieces.of(span);
    }

    public boolean hasDeleted(Span span) {
        takeIn(span.origin().blockId());
        return pieces.dead(List.of(span), span.length()).isPresent();
    }

    public Knot at(String blockId, NodePath path) {
        Knot knot = requireNonNull(block(blockId));
        for (int index : path.indexes()) {
            knot = requireNonNull(knot.strand.holding(index).knot);
        }
        return knot;
    }

    public Knot line(Point point) {
        return at(point.blockId(), point.path());
    }

    private void takeIn(String id) {
        int index = takenIn.add(id) ? first.indexOf(id) : -1;
        if (index >= 0) {
            int[] count = {0};
            Knot knot = growth.sprout(first.get(index), () -> new Key(id, 0, 0, count[0]++));
            Growth.seat(knot, pieces.of(new Span(Key.FIRST_BLOCKS, index, 1)).get(0));
            blocksById.put(id, knot);
        }
    }

    /** The first pairing counts: in the middle of a conversion a block has one type and another's root. */
    void noteType(Block block) {
        if (!blockTypes.containsValue(block.original().type())) {
            blockTypes.putIfAbsent(
                    block.original().root().type(), block.original().type());
        }
    }

    public void follow(Linked linked) {
        follow(linked, null);
    }

    public void follow(Linked linked, @Nullable Birth birth) {
        now++;
        serial = 0;
        if (linked.operation() instanceof Operation.ReplaceBlock replace) {
            noteType(replace.before());
            noteType(replace.after());
            BlockDiff.between(replace.before(), replace.after()).forEach(step -> follow(step, Link.CONVERSION, null));
        } else {
            follow(linked.operation(), linked.link(), birth);
        }
    }

    private void follow(Operation operation, Link link, @Nullable Birth birth) {
        String id = operation.blockId();
        if (operation instanceof Operation.ReplaceText replace) {
            text.replace(replace, link, birth == null ? null : birth.span());
        } else if (operation instanceof Operation.FormatText format) {
            text.format(format);
        } else if (operation instanceof Operation.MoveText move) {
            text.move(move, link);
        } else if (operation instanceof Operation.InsertBlock insert) {
            Knot knot = growth.insert(insert.block(), block(id), birth);
            blocksById.put(id, knot);
            growth.place(knot, blocks, insert.index(), link, birth);
        } else if (operation instanceof Operation.DeleteBlock delete) {
            growth.remove(at(id, NodePath.TOP), delete.block());
        } else if (operation instanceof Operation.MoveBlock move) {
            Knot knot = at(id, NodePath.TOP);
            pieces.bury(knot.slot(), now);
            growth.place(knot, blocks, move.to(), link, birth);
        } else if (operation instanceof Operation.InsertElement insert) {
            Strand siblings = at(id, insert.path().parent()).strand;
            growth.place(
                    growth.insert(id, insert.element(), birth),
                    siblings,
                    insert.path().last(),
                    link,
                    birth);
        } else if (operation instanceof Operation.RemoveElement remove) {
            growth.remove(at(id, remove.path()), remove.element());
        } else if (operation instanceof Operation.UpdateElement update) {
            Knot knot = at(id, update.path());
            knot.element = update.after();
            knot.spelt =
                    update.after().storedText().or(update.before()::storedText).orElse(knot.spelt);
        }
    }

    /** The last of the empty places after one whose lines have been merged into a line, before a rank of it; or that one. */
    public Piece pastMerged(Piece slot, Strand line, int rank) {
        Piece last = slot;
        for (Piece next : Pieces.gap(slot.strand(), slot.rank() + 1)) {
            Knot merged = requireNonNull(next.knot).firstLine();
            Piece head =
                    merged == null ? null : find(new Span(merged.key, -1, 1)).get(0);
            last = head != null && head.strand() == line && head.rank() < rank ? next : last;
        }
        return last;
    }

    /** The atoms in a span, such as formulas, whose text is not what another weave has for them. */
    public List<Piece> rewritten(Span span, Weave other) {
        return text.rewrites.entrySet().stream()
                .filter(rewrite -> span.contains(rewrite.getKey()))
                .filter(rewrite -> {
                    TextWeaving.Rewrite seen = other.text.rewrites.get(rewrite.getKey());
                    return !rewrite.getValue()
                            .now()
                            .equals(seen == null ? rewrite.getValue().first() : seen.now());
                })
                .flatMap(rewrite -> pieces.of(rewrite.getKey()).stream())
                .toList();
    }

    public void noteRewrite(Span atom, String was, String now) {
        text.noteRewrite(atom, was, now);
    }

    /** All that the last move of text took along, deleted pieces and heads too. */
    public List<Span> lastMoved() {
        return text.lastMoved;
    }

    /** Whether the last text that was restored had to be taken from where it lay. */
    public boolean lastWasDisplaced() {
        return text.lastWasDisplaced;
    }
}

package dev.quoin.api.model;

import static dev.quoin.api.QuoinException.invalid;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One invertible step of a change: {@code document.apply(step).apply(step.inverse())} equals {@code document}.
 *
 * <p>Undo, change events, storage and revisions all consume these. Splitting a block is an {@link InsertBlock} and a
 * {@link MoveText}, and merging is the reverse, so positions follow their text. Later releases may add kinds.
 */
public sealed interface Operation {
    /** The block that changes. {@link MoveText} can change a second one. */
    String blockId();

    Operation inverse();

    /** The ids of all blocks that change. */
    default List<String> blockIds() {
        return List.of(blockId());
    }

    /** Where a point is afterwards, unless its element is gone. Text inserted exactly at it goes after it. */
    default Optional<Point> map(Point point) {
        return Optional.ofNullable(PointMapping.map(this, point));
    }

    /** Where a position between blocks is afterwards. */
    default int map(int index) {
        return PointMapping.map(this, index);
    }

    /** Puts a block at an index. */
    record InsertBlock(int index, Block block) implements Operation {
        @Override
        public String blockId() {
            return block.id();
        }

        @Override
        public Operation inverse() {
            return new DeleteBlock(index, block);
        }
    }

    /** Takes out one block, and not its children. */
    record DeleteBlock(int index, Block block) implements Operation {
        @Override
        public String blockId() {
            return block.id();
        }

        @Override
        public Operation inverse() {
            return new InsertBlock(index, block);
        }
    }

    /** Moves one block, so that its index becomes {@code to}. */
    record MoveBlock(String blockId, int from, int to) implements Operation {
        @Override
        public Operation inverse() {
            return new MoveBlock(blockId, to, from);
        }
    }

    /** Gives a block a whole new form, as when it becomes an orphan. */
    record ReplaceBlock(Block before, Block after) implements Operation {
        public ReplaceBlock {
            if (!before.id().equals(after.id())) {
                throw invalid("the id of block " + before.id() + " cannot change");
            }
        }

        @Override
        public String blockId() {
            return before.id();
        }

        @Override
        public Operation inverse() {
            return new ReplaceBlock(after, before);
        }
    }

    /** Changes a block's type, and nothing in it. */
    record SetType(String blockId, String before, String after) implements Operation {
        @Override
        public Operation inverse() {
            return new SetType(blockId, after, before);
        }
    }

    /** Changes one block's depth. */
    record SetDepth(String blockId, int before, int after) implements Operation {
        @Override
        public Operation inverse() {
            return new SetDepth(blockId, after, before);
        }
    }

    /** Changes a block's alignment; null is none. */
    record SetAlign(
            String blockId,
            @Nullable Align before,
            @Nullable Align after) implements Operation {
        @Override
        public Operation inverse() {
            return new SetAlign(blockId, after, before);
        }
    }

    /** Puts a block-level element at a path. */
    record InsertElement(String blockId, NodePath path, Element element) implements Operation {
        @Override
        public Operation inverse() {
            return new RemoveElement(blockId, path, element);
        }
    }

    /** Takes out the block-level element at a path. */
    record RemoveElement(String blockId, NodePath path, Element element) implements Operation {
        @Override
        public Operation inverse() {
            return new InsertElement(blockId, path, element);
        }
    }

    /** Changes all of a block-level element but its children, which {@code before} and {@code after} leave out. */
    record UpdateElement(String blockId, NodePath path, Element before, Element after) implements Operation {
        public UpdateElement {
            before = before.withChildren(List.of());
            after = after.withChildren(List.of());
        }

        @Override
        public Operation inverse() {
            return new UpdateElement(blockId, path, after, before);
        }
    }

    /** Replaces a stretch of one text element. Both lists are in {@linkplain Inlines normal form}. */
    record ReplaceText(Point at, List<Node> removed, List<Node> inserted) implements Operation {
        public ReplaceText {
            removed = Inlines.normalize(removed);
            inserted = Inlines.normalize(inserted);
        }

        @Override
        public String blockId() {
            return at.blockId();
        }

        @Override
        public Operation inverse() {
            return new ReplaceText(at, inserted, removed);
        }
    }

    /** Changes the marks or inline elements of a stretch, and not its length, so no position moves. */
    record FormatText(Point at, List<Node> before, List<Node> after) implements Operation {
        public FormatText {
            before = List.copyOf(before);
            after = List.copyOf(after);
            if (Inlines.length(before) != Inlines.length(after)) {
                throw invalid("formatting cannot change the length of the text in block " + at.blockId());
            }
        }

        @Override
        public String blockId() {
            return at.blockId();
        }

        @Override
        public Operation inverse() {
            return new FormatText(at, after, before);
        }
    }

    /** Moves a stretch of text to another text element. */
    record MoveText(Point from, int length, Point to) implements Operation {
        public MoveText {
            if (length < 0 || from.inSameElement(to)) {
                throw invalid("text in block " + from.blockId() + " can only move to another element");
            }
        }

        @Override
        public String blockId() {
            return from.blockId();
        }

        @Override
        public List<String> blockIds() {
            return from.blockId().equals(to.blockId()) ? List.of(blockId()) : List.of(blockId(), to.blockId());
        }

        @Override
        public Operation inverse() {
            return new MoveText(to, length, from);
        }
    }
}

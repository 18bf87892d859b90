package dev.quoin.core.shared.json;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.model.Align;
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
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.plugin.Arguments;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operations and points to and from JSON objects, as the HTTP API sends them and the store keeps them. */
public final class OperationData {
    private static final String BEFORE = "before";
    private static final String AFTER = "after";

    private OperationData() {}

    public static List<Props> of(List<Operation> operations) {
        return operations.stream().map(OperationData::of).toList();
    }

    public static Props of(Point point) {
        return Props.of("blockId", point.blockId(), "path", point.path().indexes())
                .with("offset", point.offset());
    }

    public static Props of(Range range) {
        return Props.of("anchor", of(range.anchor()), "focus", of(range.focus()));
    }

    public static Point point(Props data) {
        var fields = new Arguments(data);
        return new Point(
                fields.blockId(), fields.has("path") ? fields.path("path") : NodePath.ROOT, fields.integer("offset"));
    }

    private static Props of(Operation operation) {
        if (operation instanceof InsertBlock op) {
            return data("insert_block", op, "index", op.index(), "block", BlockData.of(op.block(), op.index()));
        } else if (operation instanceof DeleteBlock op) {
            return data("delete_block", op, "index", op.index(), "block", BlockData.of(op.block(), op.index()));
        } else if (operation instanceof MoveBlock op) {
            return data("move_block", op, "from", op.from(), "to", op.to());
        } else if (operation instanceof ReplaceBlock op) {
            return data(
                    "replace_block", op, BEFORE, BlockData.of(op.before(), -1), AFTER, BlockData.of(op.after(), -1));
        } else if (operation instanceof SetType op) {
            return data("set_type", op, BEFORE, op.before(), AFTER, op.after());
        } else if (operation instanceof SetDepth op) {
            return data("set_depth", op, BEFORE, op.before(), AFTER, op.after());
        } else if (operation instanceof SetAlign op) {
            return data("set_align", op, BEFORE, stored(op.before()), AFTER, stored(op.after()));
        } else if (operation instanceof InsertElement op) {
            return data("insert_element", op, "path", op.path().indexes(), "element", BlockData.of(op.element()));
        } else if (operation instanceof RemoveElement op) {
            return data("remove_element", op, "path", op.path().indexes(), "element", BlockData.of(op.element()));
        } else if (operation instanceof UpdateElement op) {
            return data("update_element", op, BEFORE, BlockData.of(op.before()), AFTER, BlockData.of(op.after()))
                    .with("path", op.path().indexes());
        } else if (operation instanceof ReplaceText op) {
            return data(
                            "replace_text",
                            op,
                            "removed",
                            BlockData.of(op.removed()),
                            "inserted",
                            BlockData.of(op.inserted()))
                    .with(of(op.at()));
        } else if (operation instanceof FormatText op) {
            return data("format_text", op, BEFORE, BlockData.of(op.before()), AFTER, BlockData.of(op.after()))
                    .with(of(op.at()));
        }
        MoveText op = (MoveText) operation;
        return data("move_text", op, "length", op.length(), "to", of(op.to())).with(of(op.from()));
    }

    public static Operation operation(Props data) {
        var fields = new Arguments(data);
        String id = fields.blockId();
        Object before = data.get(BEFORE);
        Object after = data.get(AFTER);
        return switch (fields.string("type")) {
            case "insert_block" -> new InsertBlock(fields.integer("index"), BlockData.block(data.get("block"), id));
            case "delete_block" -> new DeleteBlock(fields.integer("index"), BlockData.block(data.get("block"), id));
            case "move_block" -> new MoveBlock(id, fields.integer("from"), fields.integer("to"));
            case "replace_block" -> new ReplaceBlock(BlockData.block(before, id), BlockData.block(after, id));
            case "set_type" -> new SetType(id, fields.string(BEFORE), fields.string(AFTER));
            case "set_depth" -> new SetDepth(id, fields.integer(BEFORE), fields.integer(AFTER));
            case "set_align" ->
                new SetAlign(
                        id, Align.parse(before).orElse(null), Align.parse(after).orElse(null));
            case "insert_element" -> new InsertElement(id, fields.path("path"), BlockData.element(data.get("element")));
            case "remove_element" -> new RemoveElement(id, fields.path("path"), BlockData.element(data.get("element")));
            case "update_element" ->
                new UpdateElement(id, fields.path("path"), BlockData.element(before), BlockData.element(after));
            case "replace_text" ->
                new ReplaceText(
                        point(data), BlockData.nodes(data.get("removed")), BlockData.nodes(data.get("inserted")));
            case "format_text" -> new FormatText(point(data), BlockData.nodes(before), BlockData.nodes(after));
            case "move_text" -> new MoveText(point(data), fields.integer("length"), point(fields.object("to")));
            default -> throw invalid("unknown operation \"" + fields.string("type") + "\"");
        };
    }

    private static Props data(
            String type,
            Operation operation,
            String key1,
            @Nullable Object value1,
            String key2,
            @Nullable Object value2) {
        return Props.of("type", type, "blockId", operation.blockId())
                .with(key1, value1)
                .with(key2, value2);
    }

    private static @Nullable String stored(@Nullable Align align) {
        return align == null ? null : align.stored();
    }
}

package dev.quoin.core.editor.edits;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.Limits;
import dev.quoin.api.editor.Edge;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Operation.DeleteBlock;
import dev.quoin.api.model.Operation.InsertBlock;
import dev.quoin.api.model.Operation.MoveBlock;
import dev.quoin.api.model.Operation.ReplaceBlock;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.diff.BlockDiff;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.change.Types;
import dev.quoin.core.shared.content.ElementIds;
import dev.quoin.core.spi.registry.Guard;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Adds, removes, splits and merges blocks, with their plugins' lifecycle hooks. */
public final class BlockEdits {
    private final Transaction transaction;
    private final Types types;
    private final Nesting nesting;

    public BlockEdits(Transaction transaction) {
        this.transaction = transaction;
        this.types = transaction.types();
        this.nesting = new Nesting(transaction);
    }

    public Block build(String type) {
        return type.equals(Block.DEFAULT_TYPE)
                        && transaction.snapshot().plugin(type).isEmpty()
                ? Block.paragraph("")
                : Block.of(type, newRoot(types.blockPlugin(type)));
    }

    public Element newRoot(Registered<PluginSpec> plugin) {
        ElementSpec spec = plugin.spec().root();
        return plugin.spec()
                .beforeCreate()
                .map(create -> transaction.runPlugin(plugin, "beforeCreate", editor -> {
                    Element root = create.apply(editor);
                    if (!root.is(spec.type())) {
                        throw new IllegalStateException(
                                "it must return a \"" + spec.type() + "\" element, not a \"" + root.type() + "\"");
                    }
                    return root;
                }))
                .orElseGet(spec::create);
    }

    /** Inserts a block where the caller says, at a depth that fits there unless it has one of its own. */
    public String insert(Block block, Placement placement) {
        int index = placement.index().orElse(transaction.document().size());
        insert(index, block.depth() > 0 ? block : block.withDepth(nesting.fittingDepth(0, index - 1, index)));
        if (placement.focuses()) {
            focus(block.id(), Edge.START);
        }
        return block.id();
    }

    public void insert(int index, Block block) {
        transaction.engine().limits().check(Limits.Limit.NESTING, block.depth());
        Block adopted = transaction.snapshot().adopt(ElementIds.unique(block, new HashSet<>()));
        transaction.apply(new InsertBlock(index, adopted));
        transaction.touch(block.id());
        runHooks(adopted, "onCreate", PluginSpec::onCreate);
    }

    /** Adds an empty paragraph after a block and its children, and returns the place to type in it. */
    public Point addParagraphAfter(String id) {
        Block paragraph =
                build(Block.DEFAULT_TYPE).withDepth(transaction.block(id).depth());
        insert(transaction.document().endOfChildren(nesting.indexOf(id)), paragraph);
        return Positions.edge(transaction.block(paragraph.id()), Edge.END);
    }

    Point replaceWithParagraph(Block block) {
        Block paragraph = build(Block.DEFAULT_TYPE).withDepth(block.depth());
        insert(nesting.indexOf(block.id()), paragraph);
        remove(block.id());
        return Positions.edge(transaction.block(paragraph.id()), Edge.END);
    }

    public void delete(String id, boolean focus) {
        int index = nesting.indexOf(id);
        if (transaction.document().size() == 1) {
            replaceWithParagraph(transaction.block(id));
        } else {
            remove(id);
        }
        if (focus) {
            int size = transaction.document().size();
            focus(transaction.document().get(Math.min(index, size - 1)).id(), index < size ? Edge.START : Edge.END);
        }
    }

    /** Removes a block and lifts its children. */
    public void remove(String id) {
        nesting.liftChildren(id);
        takeOut(id);
    }

    private void takeOut(String id) {
        runHooks(transaction.block(id), "onDestroy", PluginSpec::onDestroy);
        transaction
                .document()
                .find(id)
                .ifPresent(block -> transaction.apply(new DeleteBlock(nesting.indexOf(id), block)));
    }

    public void update(String id, UnaryOperator<Block> change) {
        Block before = transaction.block(id);
        Block after = change.apply(before);
        if (!after.id().equals(id)) {
            throw invalid("the id of block " + id + " cannot change");
        }
        if (after.value().equals(before.value())) {
            rewrite(after.withType(before.type()));
            if (!after.type().equals(before.type())) {
                new Conversion(transaction).convert(id, after.type(), Props.EMPTY);
            }
        } else {
            rewrite(new Schema(transaction).check(after, before));
        }
    }

    private void rewrite(Block after) {
        transaction.rewrite(after);
        Block block = transaction.block(after.id());
        if (!block.extra().equals(after.extra())) {
            transaction.apply(new ReplaceBlock(block, block.withExtra(after.extra())));
        }
    }

    public String duplicate(String id, Placement placement) {
        List<Block> originals = nesting.subtree(id);
        int index = placement.index().orElse(nesting.indexOf(id) + originals.size());
        int depth = originals.get(0).depth();
        int shift = placement.index().isPresent() ? nesting.fittingDepth(depth, index - 1, index) - depth : 0;
        List<Block> copies = originals.stream()
                .map(block -> ElementIds.fresh(block).withDepth(block.depth() + shift))
                .toList();
        for (int i = 0; i < copies.size(); i++) {
            insert(index + i, copies.get(i));
        }
        if (placement.focuses()) {
            focus(copies.get(0).id(), Edge.START);
        }
        return copies.get(0).id();
    }

    /** Moves the text after a point to a new block of the same type, and returns its id. */
    public String split(Point at) {
        transaction.line(at);
        Block block = transaction.block(at.blockId());
        types.checkServing(block);
        if (!types.isText(block)) {
            throw invalid(
                    "block " + block.id() + " is a " + block.type() + ", which is not one text that could be split");
        }
        Block next = following(block, Inlines.slice(block.root().children(), at.offset()));
        transaction.apply(new InsertBlock(nesting.indexOf(block.id()) + 1, next));
        if (at.offset() < Inlines.length(block.root().children())) {
            new TextEdits(transaction).moveRest(at, Point.of(next.id(), 0));
        }
        runHooks(transaction.block(next.id()), "onCreate", PluginSpec::onCreate);
        return next.id();
    }

    /** An empty block that carries on from one of text. */
    public Block following(Block block) {
        return following(block, Inlines.EMPTY);
    }

    private Block following(Block block, List<Node> textToCome) {
        Element root = Element.of(block.root().type(), block.root().props(), textToCome);
        Element next = transaction
                .snapshot()
                .plugin(block.type())
                .flatMap(plugin -> plugin.spec()
                        .returnBehaviour()
                        .nextProps()
                        .map(props -> plugin.spec()
                                .root()
                                .create(
                                        Guard.of(plugin)
                                                .attempt("returnBehaviour", () -> props.apply(root))
                                                .orElse(Props.EMPTY),
                                        List.of())))
                .orElseGet(() -> Element.of(root.type(), root.props(), List.of()));
        return Block.of(block.type(), next.withId(root.id()))
                .withDepth(block.depth())
                .withAlign(block.align().orElse(null));
    }

    /** Appends a block's text to another block's last line, and returns the place where the two meet. */
    public Point merge(String id, String targetId) {
        Block target = transaction.block(targetId);
        Point joint = Positions.edge(target, Edge.END);
        if (id.equals(targetId) || types.isVoid(transaction.line(joint))) {
            throw invalid("block " + id + " cannot be merged into block " + targetId
                    + (id.equals(targetId) ? ", which is itself" : ", which holds no text"));
        }
        if (!types.isText(transaction.block(id))) {
            new Conversion(transaction).convert(id, Block.DEFAULT_TYPE, Props.EMPTY);
        }
        new TextEdits(transaction).moveRest(Point.of(id, 0), joint);
        boolean adoptsChildren = nesting.indexOf(id) == nesting.indexOf(targetId) + 1
                && transaction.block(id).depth() == target.depth()
                && types.allowsNesting(target);
        if (!adoptsChildren) {
            nesting.liftChildren(id);
        }
        takeOut(id);
        return joint;
    }

    public void focus(String id, Edge edge) {
        transaction.select(Positions.edge(transaction.block(id), edge));
        transaction.setCursor(transaction.cursor().withFocus(true));
    }

    /** Makes the document equal to another. Blocks that are the same in both are not touched. */
    public void setValue(Document value) {
        Document wanted = transaction.snapshot().adopt(value);
        transaction.engine().limits().check(Limits.Limit.BLOCKS, wanted.size());
        Document before = transaction.document();
        int firstOperation = transaction.operationCount();
        List<Block> old = before.blocks();
        for (int i = old.size() - 1; i >= 0; i--) {
            if (wanted.indexOf(old.get(i).id()) < 0) {
                transaction.apply(new DeleteBlock(i, old.get(i)));
            }
        }
        int index = 0;
        for (Block block : wanted) {
            int present = transaction.document().indexOf(block.id());
            if (present < 0) {
                transaction.apply(new InsertBlock(index, block));
            } else if (present != index) {
                transaction.apply(new MoveBlock(block.id(), present, index));
            }
            if (!transaction.block(block.id()).equals(block)) {
                become(block);
            }
            index++;
        }
        if (wanted.isEmpty()) {
            transaction.apply(new InsertBlock(0, Block.paragraph("")));
        }
        new Lifecycle(transaction).tell(before, firstOperation);
    }

    /** In small steps as far as they go, so that others' carets and edits keep their places. */
    private void become(Block wanted) {
        Block block = transaction.block(wanted.id());
        boolean serves = Stream.of(block, wanted).allMatch(types::isServing);
        if (serves && block.orphan().isEmpty() && wanted.orphan().isEmpty()) {
            BlockDiff.between(block, wanted).forEach(step -> transaction.replay(step, Link.NONE));
        }
        if (!transaction.block(wanted.id()).equals(wanted)) {
            transaction.apply(new ReplaceBlock(transaction.block(wanted.id()), wanted));
        }
    }

    void runHooks(Block block, String name, Function<PluginSpec, List<BiConsumer<Editor, Block>>> hooks) {
        transaction
                .snapshot()
                .plugin(block.type())
                .ifPresent(plugin -> hooks.apply(plugin.spec())
                        .forEach(hook -> transaction.tryPlugin(plugin, name, editor -> {
                            hook.accept(editor, block);
                            return true;
                        })));
    }
}

package dev.quoin.core.editor.change;

import dev.quoin.api.Limits;
import dev.quoin.api.editor.Edge;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Operation.DeleteBlock;
import dev.quoin.api.model.Operation.InsertBlock;
import dev.quoin.api.model.Operation.MoveBlock;
import dev.quoin.api.model.Operation.ReplaceBlock;
import dev.quoin.api.model.Operation.SetAlign;
import dev.quoin.api.model.Operation.SetDepth;
import dev.quoin.api.model.Operation.UpdateElement;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.registry.Adoption;
import dev.quoin.core.registry.RegistrySnapshot;
import dev.quoin.core.shared.limits.Headroom;
import dev.quoin.core.spi.registry.Guard;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One batch of edits, against one snapshot of the registry.
 *
 * <p>Each edit is <i>emitted</i>, in terms of the document as it shows, and <i>recorded</i> for undo, in terms of the
 * document with every orphan as its original. The registry's conversions are only emitted. So the history stays true
 * whatever is installed or removed in between.
 */
public final class Transaction {
    private final Engine engine;
    private final Editor editor;
    private final OperationLog log;
    private final Types types = new Types(this);
    private final List<EditorEvent> events = new ArrayList<>();
    private final List<Operation> emitted = new ArrayList<>();
    private final List<Runnable> rollbacks = new ArrayList<>();
    private final Set<String> edited = new LinkedHashSet<>();
    private final Set<String> replayed = new LinkedHashSet<>();
    private RegistrySnapshot snapshot;
    private Document document;
    private Cursor cursor;

    /** How many emitted operations the cursor has followed. It catches up when it is read. */
    private int cursorAt;

    private int pluginDepth;

    private Function<Operation, OperationLog.Entry> recorder;

    /** {@code editor} is what plugins are given, and its calls must lead back to this transaction. */
    public Transaction(
            Engine engine,
            Editor editor,
            RegistrySnapshot snapshot,
            Document document,
            Cursor cursor,
            OperationLog log) {
        this.engine = engine;
        this.editor = editor;
        this.snapshot = snapshot;
        this.document = document;
        this.cursor = cursor;
        this.log = log;
        this.recorder = log::append;
    }

    public Engine engine() {
        return engine;
    }

    public Editor editor() {
        return editor;
    }

    public OperationLog log() {
        return log;
    }

    public Types types() {
        return types;
    }

    public void recordThrough(Function<Operation, OperationLog.Entry> history) {
        recorder = history;
    }

    /** Adds an event for this client, which it hears if the transaction commits. */
    public void announce(EditorEvent event) {
        events.add(event);
    }

    public List<EditorEvent> events() {
        return events;
    }

    public Document document() {
        return document;
    }

    public Block block(String id) {
        return document.get(id);
    }

    public Element line(Point point) {
        return Positions.line(document, point);
    }

    public RegistrySnapshot snapshot() {
        return snapshot;
    }

    /** Goes on under a later snapshot, after waiting for an update. */
    void switchTo(RegistrySnapshot later) {
        snapshot = later;
    }

    public List<Operation> operations() {
        return List.copyOf(emitted);
    }

    public int operationCount() {
        return emitted.size();
    }

    public Cursor cursor() {
        if (cursorAt < emitted.size()) {
            setCursor(cursor.map(emitted.subList(cursorAt, emitted.size()), document));
        }
        return cursor;
    }

    public void setCursor(Cursor moved) {
        cursor = moved;
        cursorAt = emitted.size();
    }

    public void select(Point caret) {
        setCursor(cursor().select(Range.at(caret)));
    }

    /** The selection, or a caret at the end of the document. */
    public Range selection() {
        Range selection = cursor().selection();
        return selection != null ? selection : Range.at(Positions.edge(document.get(document.size() - 1), Edge.END));
    }

    /** Runs a part of the batch, and takes it back if it throws. */
    public <R> R allOrNothing(Function<Transaction, R> part) {
        Document documentBefore = document;
        Cursor cursorBefore = cursor;
        int cursorAtBefore = cursorAt;
        int operationCount = emitted.size();
        int eventCount = events.size();
        int rollbackCount = rollbacks.size();
        try {
            return part.apply(this);
        } catch (Throwable failure) {
            while (rollbacks.size() > rollbackCount) {
                rollbacks.remove(rollbacks.size() - 1).run();
            }
            emitted.subList(operationCount, emitted.size()).clear();
            events.subList(eventCount, events.size()).clear();
            document = documentBefore;
            cursor = cursorBefore;
            cursorAt = cursorAtBefore;
            throw failure;
        }
    }

    public void onRollback(Runnable undo) {
        rollbacks.add(undo);
    }

    /** Runs plugin code that may edit. Its failure is thrown on, with its edits taken back. */
    public <R> R runPlugin(Registered<?> plugin, String task, Function<Editor, R> code) {
        pluginDepth++;
        try {
            return allOrNothing(self -> Guard.of(plugin).call(task, () -> code.apply(editor)));
        } finally {
            pluginDepth--;
        }
    }

    /** As {@link #runPlugin}, for a hook whose failure must not stop the edit. */
    public <R> Optional<R> tryPlugin(Registered<?> plugin, String task, Function<Editor, R> code) {
        pluginDepth++;
        try {
            return Guard.of(plugin).attempt(task, () -> allOrNothing(self -> code.apply(editor)));
        } finally {
            pluginDepth--;
        }
    }

    public boolean isInPlugin() {
        return pluginDepth > 0;
    }

    /** Makes an edit to the document as it shows. An edit to an orphan's content gives up its original. */
    public void apply(Operation operation) {
        if (changesContent(operation)) {
            types.checkEditable(operation, this::block);
            if (operation instanceof UpdateElement update && appliesToOriginal(update)) {
                replay(update);
                return;
            }
            operation.blockIds().forEach(this::dropOrphan);
        }
        var unused = recorder.apply(inTermsOfOriginals(operation));
        emit(operation);
        if (changesContent(operation)) {
            edited.addAll(operation.blockIds());
        }
    }

    /** Makes an edit that is in terms of originals, as the history's are. */
    public OperationLog.Entry replay(Operation operation) {
        if (changesContent(operation)) {
            types.checkEditable(operation, id -> block(id).original());
        }
        OperationLog.Entry entry = recorder.apply(operation);
        replayed.addAll(operation.blockIds());
        if (operation instanceof InsertBlock insert) {
            emit(new InsertBlock(
                    insert.index(),
                    snapshot.orphans().reconcile(snapshot.adoption().migrate(insert.block()))));
        } else if (operation instanceof DeleteBlock delete) {
            emit(new DeleteBlock(delete.index(), block(delete.blockId())));
        } else if (operation instanceof ReplaceBlock replace) {
            show(replace.after());
        } else if (changesContent(operation)
                && operation.blockIds().stream()
                        .anyMatch(id -> block(id).orphan().isPresent())) {
            Document.of(operation.blockIds().stream()
                            .map(id -> block(id).original())
                            .toList())
                    .apply(operation)
                    .forEach(this::show);
        } else {
            emit(operation);
        }
        return entry;
    }

    /** Migrates old data. This is recorded, so that no client's undo lays old data over the new. */
    public void migrateAll() {
        Adoption adoption = snapshot.adoption();
        for (Block block : document) {
            Block original = block.original();
            Block migrated = adoption.migrate(original);
            if (migrated != original) {
                replay(new ReplaceBlock(original, migrated));
            }
        }
    }

    /** Changes blocks outside the history. */
    public void convertAll(UnaryOperator<Block> conversion) {
        for (Block block : document) {
            Block converted = conversion.apply(block);
            if (converted != block) {
                emit(new ReplaceBlock(block, converted));
            }
        }
    }

    public void emit(Operation operation) {
        Document before = document;
        document = document.apply(operation);
        if (document.size() > before.size()) {
            engine.limits().check(Limits.Limit.BLOCKS, document.size());
        }
        if (operation instanceof SetDepth set) {
            engine.limits().check(Limits.Limit.NESTING, set.after());
        }
        Headroom.step(emitted.size());
        emitted.add(operation);
    }

    /** Takes in an operation that another node has emitted. Returns it as it is recorded, unless it only converts. */
    public Optional<Operation> absorb(Operation operation) {
        document = document.apply(operation);
        emitted.add(operation);
        return Optional.of(inTermsOfOriginals(operation))
                .filter(recorded -> !(recorded instanceof ReplaceBlock replace
                        && replace.before().equals(replace.after())));
    }

    /** Has an inserted block normalised with the edited ones. */
    public void touch(String blockId) {
        edited.add(blockId);
    }

    public List<String> editedBlocks() {
        return List.copyOf(edited);
    }

    /** Shows the edited blocks as the registry has them now. */
    public void showEdited() {
        replayed.addAll(edited);
        replayed.forEach(id -> document.find(id).ifPresent(this::show));
        edited.clear();
        replayed.clear();
    }

    private void show(Block block) {
        Block present = block(block.id());
        Block shown = snapshot.orphans().reconcile(block);
        if (!shown.equals(present)) {
            emit(new ReplaceBlock(present, shown));
        }
    }

    /** Ticking a box or switching a tab edits no text, so an orphaned mention beside it can still come back. */
    private boolean appliesToOriginal(UpdateElement update) {
        Block block = block(update.blockId());
        return block.orphan().isPresent()
                && update.before().is(update.after().type())
                && block.original()
                        .find(update.path())
                        .filter(update.before()::equalsIgnoringChildren)
                        .isPresent();
    }

    private void dropOrphan(String id) {
        Block block = block(id);
        if (block.orphan().isPresent()) {
            apply(new ReplaceBlock(block, block.withOrphan(null)));
        }
    }

    private static boolean changesContent(Operation operation) {
        return !(operation instanceof InsertBlock
                || operation instanceof DeleteBlock
                || operation instanceof MoveBlock
                || operation instanceof ReplaceBlock
                || operation instanceof SetDepth
                || operation instanceof SetAlign);
    }

    private static Operation inTermsOfOriginals(Operation operation) {
        if (operation instanceof InsertBlock insert) {
            return new InsertBlock(insert.index(), insert.block().original());
        }
        if (operation instanceof DeleteBlock delete) {
            return new DeleteBlock(delete.index(), delete.block().original());
        }
        return operation instanceof ReplaceBlock replace
                ? new ReplaceBlock(replace.before().original(), replace.after().original())
                : operation;
    }
}

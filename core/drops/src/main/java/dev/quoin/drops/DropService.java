package dev.quoin.drops;

import dev.quoin.api.Subscription;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropEvent;
import dev.quoin.api.drops.DropFilters;
import dev.quoin.api.drops.DropParent;
import dev.quoin.api.drops.DropSpec;
import dev.quoin.api.drops.DropType;
import dev.quoin.api.drops.Drops;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.files.FileStore;
import dev.quoin.api.html.Html;
import dev.quoin.api.store.Documents;
import dev.quoin.api.store.Page;
import dev.quoin.core.spi.storage.DropRecords;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The drops service. Reads first catch up with edited documents, so that a caller sees its own edits. */
final class DropService implements Drops {
    private final Journal journal;
    private final Types types;
    private final Contents contents;
    private final Edits edits;
    private final Creation creation;
    private final Inserts inserts;

    DropService(Journal journal, Types types, Contents contents, Documents documents, FileStore files) {
        this.journal = journal;
        this.types = types;
        this.contents = contents;
        this.edits = new Edits(journal, types, contents, documents);
        this.creation = new Creation(journal, types, contents, documents);
        this.inserts = new Inserts(types, contents, creation, edits, files);
    }

    void catchUp() {
        edits.catchUp();
    }

    @Override
    public Optional<Drop> get(String id) {
        return current(rows -> rows.find(id));
    }

    @Override
    public Map<String, Drop> get(Collection<String> ids, DropFilters filters) {
        return current(rows -> find(rows, ids, filters));
    }

    @Override
    public Map<String, Drop> getAll(DropFilters filters) {
        return current(rows -> Lookups.byId(Lookups.all(rows, filters), Drop::id));
    }

    @Override
    public Page<Drop> list(DropFilters filters, int limit, @Nullable String after) {
        return current(rows -> rows.list(filters, limit, after));
    }

    @Override
    public Map<String, Drop> filter(Map<String, Drop> drops, DropFilters filters) {
        return Lookups.byId(drops.values().stream().filter(filters), Drop::id);
    }

    @Override
    public Optional<DataInsert> getDataInsert(String id) {
        return journal.read(rows -> rows.find(id)).flatMap(drop -> inserts.recent(id));
    }

    @Override
    public Html render(Drop drop) {
        return contents.render(drop);
    }

    @Override
    public Drop create(DropChanges data) {
        return creation.store(List.of(creation.draft(data))).values().iterator().next();
    }

    @Override
    public Drop createOfType(String type, DataInsert data) {
        return inserts.createOfType(type, data);
    }

    @Override
    public Map<String, Drop> createFromDataInsert(DataInsert data) {
        return inserts.create(data, types.all());
    }

    @Override
    public Map<String, Drop> createFromDataInsert(DataInsert data, List<String> names) {
        return inserts.create(data, names.stream().map(types::require).toList());
    }

    @Override
    public Map<String, Drop> duplicate(List<String> ids) {
        catchUp();
        return creation.store(creation.copies(ids));
    }

    @Override
    public Drop update(String id, DropChanges changes) {
        catchUp();
        return edits.change(id, Edits.allowed(changes), Edits.Announcement.NONE);
    }

    @Override
    public Drop insertData(String id, DataInsert data) {
        return inserts.insertInto(current(rows -> Lookups.drop(rows, id)), data);
    }

    @Override
    public Drop delete(String id) {
        return edits.change(
                id,
                drop -> drop.deleted() ? Optional.empty() : Optional.of(Edits.toTrash(DropChanges.NONE)),
                Edits.Announcement.NONE);
    }

    @Override
    public Drop restore(String id) {
        DropChanges changes = DropChanges.NONE.set("deleted", false).delete("deletedAt");
        return edits.change(
                id, drop -> drop.deleted() ? Optional.of(changes) : Optional.empty(), Edits.Announcement.NONE);
    }

    @Override
    public Drop deletePermanently(String id) {
        return journal.write((rows, events) -> {
            Drop drop = Lookups.drop(rows, id);
            rows.remove(drop);
            events.add(new DropEvent.DeletePermanently(drop));
            return drop;
        });
    }

    @Override
    public Drop addParents(String id, List<DropParent> parents) {
        return edits.change(
                id,
                DropChanges.NONE.union("parents", parents),
                (rows, drop) -> List.of(new DropEvent.AddParents(drop, List.copyOf(parents))));
    }

    @Override
    public Drop removeParents(String id, List<DropParent> parents) {
        return edits.change(
                id,
                DropChanges.NONE.remove("parents", parents),
                (rows, drop) -> List.of(new DropEvent.RemoveParents(drop, List.copyOf(parents))));
    }

    @Override
    public Drop addTags(String id, List<String> tagIds) {
        return edits.change(
                id,
                DropChanges.NONE.union("tags", tagIds),
                (rows, drop) -> List.of(new DropEvent.AddTags(drop, Lookups.tags(rows, tagIds))));
    }

    @Override
    public Drop removeTags(String id, List<String> tagIds) {
        return edits.change(
                id,
                DropChanges.NONE.remove("tags", tagIds),
                (rows, drop) -> List.of(new DropEvent.RemoveTags(drop, Lookups.tags(rows, tagIds))));
    }

    @Override
    public Drop addFiles(String id, List<String> fileIds) {
        return edits.change(
                id,
                DropChanges.NONE.union("files", fileIds),
                (rows, drop) -> List.of(new DropEvent.AddFiles(drop, Lookups.files(rows, fileIds))));
    }

    @Override
    public Drop removeFiles(String id, List<String> fileIds) {
        return edits.change(
                id,
                DropChanges.NONE.remove("files", fileIds),
                (rows, drop) -> List.of(new DropEvent.RemoveFiles(drop, Lookups.files(rows, fileIds))));
    }

    @Override
    public Drop replaceFiles(String id, List<String> fileIds) {
        return edits.change(
                id,
                DropChanges.NONE.files(fileIds),
                (rows, drop) -> List.of(new DropEvent.ReplacedFiles(drop, Lookups.files(rows, fileIds))));
    }

    @Override
    public void load(List<Drop> drops) {
        catchUp();
        creation.load(drops);
    }

    @Override
    public void clearDrops() {
        journal.write((rows, events) -> {
            Lookups.all(rows, DropFilters.ALL).forEachOrdered(rows::remove);
            return events.add(new DropEvent.ClearDrops());
        });
    }

    @Override
    public Subscription register(DropType type) {
        return types.register(type);
    }

    @Override
    public void unregister(String type) {
        types.unregister(type);
    }

    @Override
    public void clearRegisteredDropTypes() {
        types.clear();
    }

    @Override
    public DropSpec getConfig(String type) {
        return types.require(type).spec();
    }

    @Override
    public List<DropSpec> getRegisteredDropTypes() {
        return types.specs();
    }

    @Override
    public List<DropSpec> getRegisteredDropTypes(Collection<String> names) {
        return types.specs().stream()
                .filter(spec -> names.contains(spec.type()))
                .toList();
    }

    @Override
    public <E extends DropEvent> Subscription addEventListener(Class<E> event, Consumer<? super E> listener) {
        return journal.listen(event, listener, listener);
    }

    @Override
    public <E extends DropEvent> void removeEventListener(Class<E> event, Consumer<? super E> listener) {
        journal.forget((heard, code) -> heard == event && code == listener);
    }

    @Override
    public Subscription watch(String id, Consumer<Optional<Drop>> listener) {
        return journal.watch(concerning(Set.of(id)), () -> journal.read(rows -> rows.find(id)), listener);
    }

    @Override
    public Subscription watch(Collection<String> ids, DropFilters filters, Consumer<Map<String, Drop>> listener) {
        Set<String> watched = new LinkedHashSet<>(ids);
        return journal.watch(concerning(watched), () -> journal.read(rows -> find(rows, watched, filters)), listener);
    }

    private <T> T current(Function<DropRecords.Rows, T> work) {
        catchUp();
        return journal.read(work);
    }

    private static Map<String, Drop> find(DropRecords.Rows rows, Collection<String> ids, DropFilters filters) {
        return Lookups.byId(ids.stream().flatMap(id -> rows.find(id).stream()).filter(filters), Drop::id);
    }

    private static Predicate<Object> concerning(Set<String> ids) {
        return event -> event instanceof DropEvent.Load
                || event instanceof DropEvent.ClearDrops
                || (event instanceof DropEvent.Update update
                        && ids.contains(update.after().id()))
                || (event instanceof DropEvent.DeletePermanently erased
                        && ids.contains(erased.drop().id()));
    }
}

package dev.quoin.drops;

import dev.quoin.api.Subscription;
import dev.quoin.api.drops.ContentColor;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropEvent;
import dev.quoin.api.drops.DropException;
import dev.quoin.api.drops.DropFilters;
import dev.quoin.api.drops.DropTag;
import dev.quoin.api.drops.Tags;
import dev.quoin.api.model.Ids;
import dev.quoin.core.spi.storage.DropRecords;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The tags. */
final class TagService implements Tags {
    private static final int LONGEST_LABEL = 100;

    record TagsChanged() {}

    private final Journal journal;

    TagService(Journal journal) {
        this.journal = journal;
    }

    @Override
    public DropTag create(String label, ContentColor color) {
        return journal.write((rows, events) -> put(rows, events, Ids.next(), label, color));
    }

    @Override
    public DropTag get(String id) {
        return journal.read(rows -> Lookups.tag(rows, id));
    }

    @Override
    public List<DropTag> getAll() {
        return journal.read(DropRecords.Rows::tags);
    }

    @Override
    public DropTag update(String id, String label, ContentColor color) {
        return journal.write(
                (rows, events) -> put(rows, events, Lookups.tag(rows, id).id(), label, color));
    }

    @Override
    public DropTag delete(String id) {
        DropChanges changes = DropChanges.NONE.remove("tags", List.of(id)).set("updatedAt", Edits.now());
        return journal.write((rows, events) -> {
            DropTag tag = Lookups.tag(rows, id);
            Lookups.all(rows, DropFilters.ALL.tags(List.of(id))).forEachOrdered(before -> {
                Drop after = changes.applyTo(before);
                rows.put(after);
                events.add(new DropEvent.RemoveTags(after, Map.of(id, tag)));
                events.add(new DropEvent.Update(before, after, changes));
            });
            rows.removeTag(id);
            events.add(new TagsChanged());
            return tag;
        });
    }

    @Override
    public Subscription watch(Consumer<List<DropTag>> listener) {
        return journal.watch(TagsChanged.class::isInstance, this::getAll, listener);
    }

    private static DropTag put(
            DropRecords.Rows rows, List<Object> events, String id, String label, ContentColor color) {
        if (!label.strip().matches("\\P{Cntrl}{1," + LONGEST_LABEL + "}")) {
            throw new DropException.InvalidData(
                    "a tag's label must be one line of 1 to " + LONGEST_LABEL + " characters");
        }
        var tag = new DropRecords.StoredTag(id, label.strip(), color);
        rows.putTag(tag);
        events.add(new TagsChanged());
        return tag;
    }
}

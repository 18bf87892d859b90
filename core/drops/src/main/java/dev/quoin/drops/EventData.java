package dev.quoin.drops;

import dev.quoin.api.drops.ContentColor;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropEvent.AddFiles;
import dev.quoin.api.drops.DropEvent.AddParents;
import dev.quoin.api.drops.DropEvent.AddTags;
import dev.quoin.api.drops.DropEvent.ClearDrops;
import dev.quoin.api.drops.DropEvent.Create;
import dev.quoin.api.drops.DropEvent.Delete;
import dev.quoin.api.drops.DropEvent.DeletePermanently;
import dev.quoin.api.drops.DropEvent.Load;
import dev.quoin.api.drops.DropEvent.RemoveFiles;
import dev.quoin.api.drops.DropEvent.RemoveParents;
import dev.quoin.api.drops.DropEvent.RemoveTags;
import dev.quoin.api.drops.DropEvent.ReplacedFiles;
import dev.quoin.api.drops.DropEvent.Restore;
import dev.quoin.api.drops.DropEvent.Update;
import dev.quoin.api.drops.DropParent;
import dev.quoin.api.drops.DropTag;
import dev.quoin.api.files.FileReference;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.core.spi.storage.DropRecords;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Committed events to and from the JSON in which they reach other nodes. */
final class EventData {
    private EventData() {}

    static Props of(Object event) {
        Props.Builder data = Props.builder().put("event", event.getClass().getSimpleName());
        if (event instanceof Create it) {
            return with(data, List.of(it.drop()), List.of());
        } else if (event instanceof Delete it) {
            return with(data, List.of(it.drop()), List.of());
        } else if (event instanceof Restore it) {
            return with(data, List.of(it.drop()), List.of());
        } else if (event instanceof DeletePermanently it) {
            return with(data, List.of(it.drop()), List.of());
        } else if (event instanceof Update it) {
            return with(
                    data, List.of(it.before(), it.after()), List.of(it.changes().toProps()));
        } else if (event instanceof AddParents it) {
            return with(data, it.drop(), it.parents(), DropParent::toProps);
        } else if (event instanceof RemoveParents it) {
            return with(data, it.drop(), it.parents(), DropParent::toProps);
        } else if (event instanceof AddTags it) {
            return with(data, it.drop(), it.tags().values(), EventData::describe);
        } else if (event instanceof RemoveTags it) {
            return with(data, it.drop(), it.tags().values(), EventData::describe);
        } else if (event instanceof AddFiles it) {
            return with(data, it.drop(), it.files().values(), EventData::describe);
        } else if (event instanceof RemoveFiles it) {
            return with(data, it.drop(), it.files().values(), EventData::describe);
        } else if (event instanceof ReplacedFiles it) {
            return with(data, it.drop(), it.files().values(), EventData::describe);
        }
        return with(data, event instanceof Load it ? it.drops() : List.of(), List.of());
    }

    /** Empty for an event that only a later release knows. */
    static Optional<Object> event(Props data) {
        var fields = new Arguments(data);
        List<Drop> drops =
                fields.list("drops", Props.class).stream().map(Drop::of).toList();
        List<Props> items = fields.list("items", Props.class);
        return Optional.ofNullable(
                switch (fields.string("event")) {
                    case "Create" -> new Create(drops.get(0));
                    case "Delete" -> new Delete(drops.get(0));
                    case "Restore" -> new Restore(drops.get(0));
                    case "DeletePermanently" -> new DeletePermanently(drops.get(0));
                    case "Update" -> new Update(drops.get(0), drops.get(1), DropChanges.of(items.get(0)));
                    case "AddParents" ->
                        new AddParents(
                                drops.get(0), items.stream().map(DropParent::of).toList());
                    case "RemoveParents" ->
                        new RemoveParents(
                                drops.get(0), items.stream().map(DropParent::of).toList());
                    case "AddTags" -> new AddTags(drops.get(0), tags(items));
                    case "RemoveTags" -> new RemoveTags(drops.get(0), tags(items));
                    case "AddFiles" -> new AddFiles(drops.get(0), files(items));
                    case "RemoveFiles" -> new RemoveFiles(drops.get(0), files(items));
                    case "ReplacedFiles" -> new ReplacedFiles(drops.get(0), files(items));
                    case "Load" -> new Load(drops);
                    case "ClearDrops" -> new ClearDrops();
                    case "TagsChanged" -> new TagService.TagsChanged();
                    default -> null;
                });
    }

    private static <T> Props with(Props.Builder data, Drop drop, Collection<T> items, Function<T, Props> describe) {
        return with(data, List.of(drop), items.stream().map(describe).toList());
    }

    private static Props with(Props.Builder data, List<Drop> drops, List<Props> items) {
        return data.put("drops", drops.stream().map(Drop::toProps).toList())
                .put("items", items)
                .build();
    }

    private static Props describe(DropTag tag) {
        return Props.of(
                "id", tag.id(), "label", tag.label(), "color", tag.color().toString());
    }

    private static Map<String, DropTag> tags(List<Props> items) {
        Stream<DropTag> tags = items.stream()
                .map(Arguments::new)
                .map(tag -> new DropRecords.StoredTag(
                        tag.string("id"), tag.string("label"), ContentColor.parse(tag.string("color"))));
        return Lookups.byId(tags, DropTag::id);
    }

    private static Props describe(FileReference file) {
        Props.Builder data = Props.builder()
                .put("id", file.id())
                .put("url", file.url())
                .put("name", file.name())
                .put("type", file.type())
                .put("size", Long.toString(file.size()))
                .put("attachedTo", file.attachedTo());
        file.dimensions().ifPresent(pixels -> data.put("width", pixels.width()).put("height", pixels.height()));
        return data.build();
    }

    private static Map<String, FileReference> files(List<Props> items) {
        return Lookups.byId(items.stream().map(Arguments::new).map(EventData::file), FileReference::id);
    }

    private static FileReference file(Arguments data) {
        FileReference file = FileReference.of(
                        data.string("id"),
                        data.string("url"),
                        data.string("name"),
                        data.string("type"),
                        Long.parseLong(data.string("size")))
                .withAttachedTo(data.list("attachedTo", String.class));
        return data.has("width")
                ? file.withDimensions(new FileReference.Dimensions(data.integer("width"), data.integer("height")))
                : file;
    }
}

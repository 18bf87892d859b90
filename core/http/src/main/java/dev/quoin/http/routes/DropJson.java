package dev.quoin.http.routes;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropEvent;
import dev.quoin.api.drops.DropParent;
import dev.quoin.api.drops.DropSpec;
import dev.quoin.api.drops.DropTag;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.model.Props;
import dev.quoin.api.store.Page;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Drops' events, types, tags and inserts as JSON. */
final class DropJson {
    private DropJson() {}

    static Props page(Page<?> page, List<Props> items) {
        return Props.of("items", items, "next", page.next());
    }

    static Props items(List<Props> items) {
        return Props.of("items", items, "next", null);
    }

    static Props tag(DropTag tag) {
        return Props.of("id", tag.id(), "label", tag.label())
                .with("color", tag.color().toString());
    }

    static Props type(DropSpec spec) {
        return Props.builder()
                .put("type", spec.type())
                .put("name", spec.name())
                .put("description", spec.description())
                .put("dataTypes", spec.accepts().dataTypes())
                .put("fileTypes", spec.accepts().fileTypes())
                .put("multiFile", spec.accepts().isMultiFile())
                .put("requiresData", spec.requiresData())
                .put("requiresFile", spec.requiresFile())
                .put("richText", spec.richText())
                .put("insertData", spec.insertData().isPresent())
                .build();
    }

    static Props insert(DataInsert insert) {
        return Props.builder()
                .put("action", insert.action().name().toLowerCase(Locale.ROOT))
                .put("data", insert.data())
                .put(
                        "files",
                        insert.files().stream()
                                .map(file -> Props.of("name", file.name(), "type", file.type())
                                        .with("size", file.size()))
                                .toList())
                .put("drops", insert.drops())
                .put(
                        "source",
                        insert.source()
                                .map(source -> Props.of("type", source.type(), "id", source.id()))
                                .orElse(null))
                .build();
    }

    static Props event(DropEvent event) {
        if (event instanceof DropEvent.Register it) {
            return type(it.config());
        } else if (event instanceof DropEvent.Unregister it) {
            return type(it.config());
        } else if (event instanceof DropEvent.Create it) {
            return it.drop().toProps();
        } else if (event instanceof DropEvent.Delete it) {
            return it.drop().toProps();
        } else if (event instanceof DropEvent.Restore it) {
            return it.drop().toProps();
        } else if (event instanceof DropEvent.DeletePermanently it) {
            return it.drop().toProps();
        } else if (event instanceof DropEvent.Update it) {
            return Props.of("before", it.before().toProps(), "after", it.after().toProps())
                    .with("changes", it.changes().toProps());
        } else if (event instanceof DropEvent.AddParents it) {
            return parents(it.drop(), it.parents());
        } else if (event instanceof DropEvent.RemoveParents it) {
            return parents(it.drop(), it.parents());
        } else if (event instanceof DropEvent.AddTags it) {
            return with(it.drop(), "tags", it.tags(), DropJson::tag);
        } else if (event instanceof DropEvent.RemoveTags it) {
            return with(it.drop(), "tags", it.tags(), DropJson::tag);
        } else if (event instanceof DropEvent.AddFiles it) {
            return with(it.drop(), "files", it.files(), FileRoutes::describe);
        } else if (event instanceof DropEvent.RemoveFiles it) {
            return with(it.drop(), "files", it.files(), FileRoutes::describe);
        } else if (event instanceof DropEvent.ReplacedFiles it) {
            return with(it.drop(), "files", it.files(), FileRoutes::describe);
        } else if (event instanceof DropEvent.Load it) {
            return Props.of("drops", it.drops().stream().map(Drop::toProps).toList());
        }
        return Props.EMPTY;
    }

    static List<?> list(Props body, String key) {
        if (body.get(key) instanceof List<?> items) {
            return items;
        }
        throw invalid("the body needs \"" + key + "\", a list");
    }

    static List<String> ids(Props body, String key) {
        if (!list(body, key).stream().allMatch(String.class::isInstance)) {
            throw invalid("\"" + key + "\" must be a list of ids");
        }
        return list(body, key).stream().map(String.class::cast).toList();
    }

    private static Props parents(Drop drop, List<DropParent> parents) {
        return Props.of(
                "drop",
                drop.toProps(),
                "parents",
                parents.stream().map(DropParent::toProps).toList());
    }

    private static <T> Props with(Drop drop, String key, Map<String, T> byId, Function<T, Props> describe) {
        Props.Builder described = Props.builder();
        byId.forEach((id, item) -> described.put(id, describe.apply(item)));
        return Props.of("drop", drop.toProps(), key, described.build());
    }
}

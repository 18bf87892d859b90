package dev.quoin.core.editor.history;

import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.core.editor.change.Cursor;
import dev.quoin.core.editor.change.CursorData;
import dev.quoin.core.shared.json.Json;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step that a transaction put on one of its client's stacks, from which another node does the same to its copy.
 *
 * @param end how many of the transaction's operations came up to the step's last
 * @param popped how many steps left the stack that an undo or a redo took from
 * @param exact whether that led back to the very state before the last of them
 */
public record StepNote(
        Kind kind,
        int end,
        int popped,
        boolean exact,
        Cursor before,
        Cursor after,
        @Nullable Instant typed) {
    enum Kind {
        EDIT,
        /** Typing that joined the step before it. */
        MORE,
        UNDO,
        REDO
    }

    static Props toProps(List<StepNote> notes) {
        return Props.of("steps", notes.stream().map(StepNote::data).toList());
    }

    static List<StepNote> parse(String text) {
        var notes = new Arguments(text.isEmpty() ? Props.EMPTY : Json.readObject(text));
        return notes.has("steps")
                ? notes.list("steps", Props.class).stream()
                        .map(Arguments::new)
                        .map(StepNote::of)
                        .toList()
                : List.of();
    }

    private Props data() {
        return Props.builder()
                .put("kind", kind.name())
                .put("end", end)
                .put("popped", popped)
                .put("exact", exact)
                .put("before", CursorData.of(before))
                .put("after", CursorData.of(after))
                .put("typed", typed == null ? null : typed.toString())
                .build();
    }

    private static StepNote of(Arguments data) {
        return new StepNote(
                Kind.valueOf(data.string("kind")),
                data.integer("end"),
                data.integer("popped"),
                data.flag("exact", false),
                CursorData.cursor(data.object("before")),
                CursorData.cursor(data.object("after")),
                data.values().get("typed") instanceof String time ? Instant.parse(time) : null);
    }
}

package dev.quoin.core.editor.commands;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.editor.Where;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.files.FileUpload;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.edits.MarkEdits;
import dev.quoin.core.editor.edits.SelectedArea;
import dev.quoin.core.shared.json.OperationData;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads positions and queries from a command's arguments. */
public final class CommandArguments {
    final Transaction transaction;
    final Arguments plain;

    CommandArguments(Transaction transaction, Props values) {
        this.transaction = transaction;
        this.plain = new Arguments(values);
    }

    /** The arguments inside an object. */
    CommandArguments nested(Props values) {
        return new CommandArguments(transaction, values);
    }

    @Nullable
    Object get(String name) {
        return plain.values().get(name);
    }

    String blockId() {
        return plain.blockId();
    }

    /** The block that {@code blockId} names, or else the one with the caret. */
    String blockIdOrCurrent(Editor editor) {
        return plain.has("blockId")
                ? blockId()
                : editor.getSelection().map(range -> range.focus().blockId()).orElseGet(this::blockId);
    }

    Placement placement() {
        Placement placement = plain.has("at") ? Placement.at(plain.integer("at")) : Placement.DEFAULT;
        return plain.flag("focus", false) ? placement.focus() : placement;
    }

    /** {@code at} as a point, or {@code blockId}, {@code path} and {@code offset} beside the name. */
    Optional<Point> point() {
        if (get("at") instanceof Props at) {
            return Optional.of(OperationData.point(at));
        }
        Object offset = get("at") instanceof Integer ? get("at") : get("offset");
        return offset == null
                ? Optional.empty()
                : Optional.of(OperationData.point(plain.values().with("offset", offset)));
    }

    /** {@code anchor} and {@code focus}, in {@code range} or beside the name; or {@code from} and {@code to}; or a point. */
    Optional<Range> range() {
        if (plain.has("range")) {
            return nested(plain.object("range")).range();
        }
        if (plain.has("anchor")) {
            return Optional.of(new Range(
                    OperationData.point(plain.object("anchor")),
                    OperationData.point(plain.object(plain.has("focus") ? "focus" : "anchor"))));
        }
        if (plain.has("from")) {
            return Optional.of(new Range(end("from"), end("to")));
        }
        return point().map(Range::at);
    }

    Range rangeOrSelection(Editor editor) {
        return range().or(editor::getSelection)
                .orElseThrow(() -> invalid("give a range, since this client has no selection"));
    }

    /** The whole elements that are selected, unless the command names a range. */
    Optional<SelectedArea> area() {
        return range().isPresent() ? Optional.empty() : SelectedArea.of(transaction);
    }

    /** The range that the command names, or else each stretch of the selection that can take marks. */
    List<Range> rangesToMark(Editor editor) {
        Range range = rangeOrSelection(editor);
        return range().isPresent() ? List.of(range) : new MarkEdits(transaction).selected();
    }

    ElementQuery query() {
        ElementQuery query = ElementQuery.in(blockId());
        query = plain.has("elementId") ? query.id(plain.string("elementId")) : query;
        if (plain.has("element")) {
            query = query.id(
                    get("element") instanceof Props element
                            ? new Arguments(element).string("id")
                            : plain.string("element"));
        }
        query = plain.has("type") ? query.type(plain.string("type")) : query;
        if (plain.has("match")) {
            Props wanted = plain.object("match");
            query = query.match(element -> wanted.filter((key, value) ->
                            !Objects.equals(value, element.props().get(key)))
                    .isEmpty());
        }
        return plain.has("path") || plain.has("at") ? query.at(where()) : query;
    }

    Where where() {
        String name = plain.has("path") ? "path" : "at";
        if (get(name) instanceof List) {
            return new Where.At(plain.path(name));
        }
        return Where.Named.valueOf(plain.choice(name, "selection", "first", "last", "start", "end", "next", "prev")
                .toUpperCase(Locale.ROOT));
    }

    DataInsert data() {
        DataInsert data = DataInsert.EMPTY;
        var byType = new Arguments(plain.object("data"));
        for (String mediaType : byType.values().toMap().keySet()) {
            data = data.with(mediaType, byType.string(mediaType));
        }
        return plain.has("files")
                ? data.withFiles(plain.list("files", Props.class).stream()
                        .map(CommandArguments::file)
                        .toList())
                : data;
    }

    private static FileUpload file(Props data) {
        var file = new Arguments(data);
        try {
            return FileUpload.of(
                    file.string("name"),
                    file.string("type"),
                    Base64.getDecoder().decode(file.string("base64")));
        } catch (IllegalArgumentException e) {
            throw invalid("the \"base64\" of " + file.string("name") + " is malformed: " + e.getMessage());
        }
    }

    private Point end(String name) {
        return OperationData.point(
                get(name) instanceof Props point ? point : plain.values().with("offset", plain.integer(name)));
    }
}

package dev.quoin.drops;

import dev.quoin.api.QuoinException;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropException;
import dev.quoin.api.drops.DropInput;
import dev.quoin.api.drops.DropSpec;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.files.FileReference;
import dev.quoin.api.files.FileStore;
import dev.quoin.api.files.FileUpload;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.shared.content.Matching;
import dev.quoin.core.spi.registry.Guard;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns pasted or dropped data into drops, or into changes to one. */
final class Inserts {
    private static final int MOST_REMEMBERED = 100;
    private static final long LONGEST_REMEMBERED = 1 << 16;

    private record Input(DataInsert insert, List<FileReference> files, Contents contents) implements DropInput {
        @Override
        public String text() {
            return Matching.text(insert).orElse("");
        }

        @Override
        public String markdown() {
            return contents.markdown(insert);
        }
    }

    /** The part of an insert that makes one drop. */
    private record Part(Registered<DropSpec> type, DataInsert insert) {}

    private final Types types;
    private final Contents contents;
    private final Creation creation;
    private final Edits edits;
    private final FileStore store;
    private final Map<String, DataInsert> recent = new LinkedHashMap<>();

    Inserts(Types types, Contents contents, Creation creation, Edits edits, FileStore store) {
        this.types = types;
        this.contents = contents;
        this.creation = creation;
        this.edits = edits;
        this.store = store;
    }

    Map<String, Drop> create(DataInsert data, List<Registered<DropSpec>> candidates) {
        if (data.action() == DataInsert.Action.COPY && !data.drops().isEmpty()) {
            edits.catchUp();
            return creation.store(creation.copies(data.drops()));
        }
        var matching = new Matching<>(candidates, DropSpec::accepts);
        List<Part> parts = new ArrayList<>();
        byData(matching, data).ifPresent(type -> parts.add(new Part(type, data.withFiles(List.of()))));
        byFiles(matching, data)
                .forEach(share ->
                        parts.add(new Part(share.taker(), data.withoutData().withFiles(share.files()))));
        if (parts.isEmpty()) {
            throw new DropException.InvalidData(
                    data.data().values().stream().allMatch(String::isEmpty)
                            ? "the insert has no data and no files"
                            : "no drop type takes "
                                    + String.join(" or ", data.data().keySet()));
        }
        return create(parts);
    }

    Drop createOfType(String name, DataInsert data) {
        Registered<DropSpec> type = types.require(name);
        var matching = new Matching<>(List.of(type), DropSpec::accepts);
        if (type.spec().requiresData() && byData(matching, data).isEmpty()) {
            throw new DropException.InvalidData("a drop of the type \"" + name + "\" needs data that it accepts");
        }
        if (byFiles(matching, data).size() > 1) {
            throw new DropException.InvalidData("a drop of the type \"" + name + "\" takes one file");
        }
        return create(List.of(new Part(type, data))).values().iterator().next();
    }

    Drop insertInto(Drop drop, DataInsert data) {
        Registered<DropSpec> type = types.require(drop.type());
        if (type.spec().insertData().isEmpty()) {
            return drop;
        }
        byFiles(new Matching<>(List.of(type), DropSpec::accepts), data);
        List<FileReference> stored = new ArrayList<>();
        try {
            Input input = input(data, stored);
            return edits.insert(
                    drop.id(),
                    before -> Edits.allowed(Guard.of(type)
                            .call(
                                    "insertData",
                                    () -> type.spec().insertData().orElseThrow().apply(before, input))),
                    markdown -> contents.blocks(markdown, input.insert()));
        } finally {
            discardUnused(stored);
        }
    }

    synchronized Optional<DataInsert> recent(String dropId) {
        return Optional.ofNullable(recent.get(dropId));
    }

    private Map<String, Drop> create(List<Part> parts) {
        List<FileReference> stored = new ArrayList<>();
        try {
            List<Contents.Draft> drafts = new ArrayList<>();
            for (Part part : parts) {
                Input input = input(part.insert(), stored);
                DropSpec spec = part.type().spec();
                DropChanges fields = Guard.of(part.type())
                        .call("create", () -> spec.create().apply(input))
                        .type(spec.type());
                Contents.Draft draft = creation.draft(
                        fields.toProps().has("files")
                                ? fields
                                : fields.files(input.files().stream()
                                        .map(FileReference::id)
                                        .toList()));
                // Before the commit, so that a listener to the drop's creation finds it.
                remember(draft.drop().id(), input.insert());
                drafts.add(new Contents.Draft(
                        draft.drop(),
                        draft.content()
                                .map(content ->
                                        contents.blocks(draft.drop().markdown().orElse(""), input.insert()))));
            }
            return creation.store(drafts);
        } finally {
            discardUnused(stored);
        }
    }

    /** Stores the files. The input reads them from the store, so it holds neither the caller's code nor its memory. */
    private Input input(DataInsert data, List<FileReference> stored) {
        List<FileReference> files = new ArrayList<>();
        for (FileUpload upload : data.files()) {
            try (InputStream content = upload.open()) {
                FileReference file = store.create(upload.name(), upload.type(), content);
                stored.add(file);
                files.add(file);
            } catch (IOException e) {
                throw new DropException.InvalidData("cannot read " + upload.name() + ": " + e.getMessage());
            }
        }
        return new Input(
                data.withFiles(files.stream()
                        .map(file ->
                                FileUpload.of(file.name(), file.type(), file.size(), () -> store.open(file.id(), 0)))
                        .toList()),
                List.copyOf(files),
                contents);
    }

    private void discardUnused(List<FileReference> stored) {
        for (FileReference file : stored) {
            try {
                store.delete(file.id());
            } catch (QuoinException inUse) {
                // The store refuses to delete a file that a drop has taken, and looks under its own lock.
            }
        }
    }

    private synchronized void remember(String dropId, DataInsert data) {
        if (data.data().values().stream().mapToLong(String::length).sum() <= LONGEST_REMEMBERED
                && (!data.data().isEmpty() || !data.files().isEmpty())) {
            recent.put(dropId, data);
        }
        if (recent.size() > MOST_REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    private static Optional<Registered<DropSpec>> byData(Matching<DropSpec> matching, DataInsert data) {
        return Matching.text(data)
                .flatMap(text -> matching.byAddress(text.strip()).stream().findFirst())
                .or(() -> matching.byDataType(data, mediaType -> true).map(Matching.Choice::taker));
    }

    private static List<Matching.Share<DropSpec>> byFiles(Matching<DropSpec> matching, DataInsert data) {
        try {
            return matching.byFiles(data.files(), (spec, file) -> true);
        } catch (QuoinException e) {
            throw new DropException.InvalidData(e.getMessage().replace("installed plugin", "drop type here"));
        }
    }
}

package dev.quoin.itests.drops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.drops.ContentColor;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropEvent;
import dev.quoin.api.drops.DropException;
import dev.quoin.api.drops.DropFilters;
import dev.quoin.api.drops.DropParent;
import dev.quoin.api.drops.DropTag;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.files.FileReference;
import dev.quoin.api.model.Props;
import dev.quoin.api.store.DocumentInfo;
import dev.quoin.api.store.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DropsIT extends DropsCase {
    private static final DropChanges NONE = DropChanges.NONE;
    private static final DropParent TRIP = new DropParent("topic", "trip");
    private static final DropParent HOME = new DropParent("topic", "home");

    @Test
    void createAndGet() {
        Drop drop = drops.create(NONE.type("text")
                .markdown("Pack **light**")
                .color(ContentColor.RED)
                .set("pinned", true));
        assertThat(sent("create")).containsExactly(new DropEvent.Create(drop));
        assertThat(drop.plainText()).isEqualTo("Pack light");
        assertThat(drop.data()).isEqualTo(Props.of("pinned", true));
        assertThat(drop.color()).isEqualTo(ContentColor.RED);
        assertThat(drops.get(drop.id())).contains(drop);
        assertThat(drops.get("nothing")).isEmpty();
        assertThat(drops.get(List.of("nothing", drop.id()), DropFilters.DEFAULT))
                .isEqualTo(Map.of(drop.id(), drop));
        assertThat(drops.getDataInsert(drop.id())).isEmpty();
        sent();
    }

    @Test
    void updateTakesValuesDeletionsUnionsAndRemovals() {
        Drop before = drops.update(
                note("one").id(),
                NONE.color(ContentColor.BLUE).set("sizes", List.of(1, 2)).set("days", List.of("mon", "tue")));
        sent("update");
        DropChanges changes = NONE.markdown("two")
                .delete("color")
                .union("sizes", List.of(2, 3, 3))
                .remove("days", List.of("mon"));
        Drop after = drops.update(before.id(), changes);
        assertThat(sent("update"))
                .containsExactly(new DropEvent.Update(
                        before,
                        after,
                        changes.set("updatedAt", after.updatedAt().toString())));
        assertThat(after.markdown()).contains("two");
        assertThat(after.toProps().has("color")).isFalse();
        assertThat(after.data()).isEqualTo(Props.of("sizes", List.of(1, 2, 3), "days", List.of("tue")));
        assertThat(documents
                        .read(after.document().orElseThrow())
                        .content()
                        .get(0)
                        .plainText())
                .isEqualTo("two");
        assertThat(drops.get(after.id())).contains(after);
    }

    @Test
    void deleteRestoreAndDeletePermanently() {
        Drop drop = note("old");
        Drop deleted = drops.delete(drop.id());
        assertThat(sent("delete", "update").get(0)).isEqualTo(new DropEvent.Delete(deleted));
        assertThat(deleted.deleted()).isTrue();
        assertThat(deleted.deletedAt()).isPresent();
        assertThat(drops.delete(drop.id())).isEqualTo(deleted);
        Drop restored = drops.restore(drop.id());
        assertThat(sent("restore", "update").get(0)).isEqualTo(new DropEvent.Restore(restored));
        assertThat(restored.deletedAt()).isEmpty();
        assertThat(drops.deletePermanently(drop.id())).isEqualTo(restored);
        assertThat(sent("delete-permanently")).containsExactly(new DropEvent.DeletePermanently(restored));
        assertThat(drops.get(drop.id())).isEmpty();
        assertThatThrownBy(() -> documents.info(drop.document().orElseThrow())).hasMessageContaining("no document");
    }

    @Test
    void aDropThatLosesItsLastParentGoesToTheTrash() {
        Drop both = drops.addParents(note("x").id(), List.of(TRIP, HOME, TRIP));
        assertThat(sent("add-parents", "update").get(0))
                .isEqualTo(new DropEvent.AddParents(both, List.of(TRIP, HOME, TRIP)));
        assertThat(both.parents()).containsExactly(TRIP, HOME);
        Drop one = drops.removeParents(both.id(), List.of(TRIP));
        assertThat(sent("remove-parents", "update").get(0)).isEqualTo(new DropEvent.RemoveParents(one, List.of(TRIP)));
        assertThat(one.deleted()).isFalse();
        assertThat(drops.removeParents(both.id(), List.of(HOME)).deleted()).isTrue();
        sent("remove-parents", "delete", "update");
    }

    @Test
    void tagsComeAndGo() {
        List<List<DropTag>> seen = new ArrayList<>();
        DropTag red = tags.create(" urgent ", ContentColor.RED);
        DropTag other = tags.create("later", ContentColor.DEFAULT);
        Drop tagged = drops.addTags(note("x").id(), List.of(red.id(), other.id()));
        assertThat(sent("add-tags", "update").get(0))
                .isEqualTo(new DropEvent.AddTags(tagged, Map.of(red.id(), red, other.id(), other)));
        Drop fewer = drops.removeTags(tagged.id(), List.of(other.id()));
        assertThat(sent("remove-tags", "update").get(0))
                .isEqualTo(new DropEvent.RemoveTags(fewer, Map.of(other.id(), other)));
        assertThat(fewer.tags()).containsExactly(red.id());
        try (var watch = tags.watch(seen::add)) {
            assertThat(tags.update(red.id(), "now", ContentColor.PINK))
                    .isEqualTo(tags.get(red.id()))
                    .extracting(DropTag::label)
                    .isEqualTo("now");
            tags.delete(red.id());
        }
        sent("remove-tags", "update");
        assertThat(drops.get(tagged.id()).orElseThrow().tags()).isEmpty();
        assertThat(seen).hasSize(3).last().isEqualTo(tags.getAll());
        assertThat(seen.get(0)).contains(red);
    }

    @Test
    void filesFollowTheirAttachments() {
        String first = file("a.txt").id();
        String second = file("b.txt").id();
        String third = file("c.txt").id();
        Drop drop = drops.addFiles(note("x").id(), List.of(first, second));
        assertThat(((DropEvent.AddFiles) sent("add-files", "update").get(0)).files())
                .containsOnlyKeys(first, second);
        assertThat(files.get(first).attachedTo()).containsExactly(drop.id());
        assertThatThrownBy(() -> files.delete(first)).hasMessageContaining(drop.id());

        assertThat(drops.removeFiles(drop.id(), List.of(first)).files()).containsExactly(second);
        assertThat(((DropEvent.RemoveFiles) sent("remove-files", "update").get(0))
                        .files()
                        .get(first)
                        .attachedTo())
                .isEmpty();
        assertThatThrownBy(() -> files.get(first)).isInstanceOf(DropException.UnknownFile.class);

        assertThat(drops.replaceFiles(drop.id(), List.of(third)).files()).containsExactly(third);
        assertThat(((DropEvent.ReplacedFiles) sent("replaced-files", "update").get(0)).files())
                .containsOnlyKeys(third);
        assertThatThrownBy(() -> files.get(second)).isInstanceOf(DropException.UnknownFile.class);
    }

    @Test
    void anOldRevisionKeepsAFile() throws Exception {
        long chunks = rows("file_chunks");
        FileReference map = file("map.png");
        String document =
                documents.create("", markdown("![map](" + map.url() + ")")).id();
        documents.replace(document, markdown("No map now"));
        drops.deletePermanently(
                drops.create(NONE.type("image").files(List.of(map.id()))).id());
        assertThat(files.get(map.id()).attachedTo()).containsExactly(document);
        documents.deletePermanently(document);
        assertThatThrownBy(() -> files.get(map.id())).isInstanceOf(DropException.UnknownFile.class);
        assertThat(rows("file_chunks")).isEqualTo(chunks);
    }

    @Test
    void aDuplicateSharesFilesAndCopiesTheDocument() {
        String file = file("shared.txt").id();
        Drop original = drops.addFiles(note("same").id(), List.of(file));
        events.clear();
        Drop copy = drops.duplicate(List.of(original.id())).values().iterator().next();
        assertThat(sent("create")).containsExactly(new DropEvent.Create(copy));
        assertThat(copy.duplicatedFrom()).contains(original.id());
        assertThat(files.get(file).attachedTo()).containsExactlyInAnyOrder(original.id(), copy.id());
        drops.deletePermanently(original.id());
        assertThat(files.get(file).attachedTo()).containsExactly(copy.id());
        assertThat(documents
                        .read(copy.document().orElseThrow())
                        .content()
                        .get(0)
                        .plainText())
                .isEqualTo("same");
    }

    @Test
    void anEditToItsDocumentUpdatesTheDrop() {
        Drop drop = note("draft");
        String document = drop.document().orElseThrow();
        documents.replace(document, markdown("# Final"));
        await().atMost(PATIENCE).until(() -> !events.isEmpty());
        assertThat(((DropEvent.Update) sent("update").get(0)).after().markdown())
                .contains("# Final");
        assertThat(documents.list(100, null).items())
                .extracting(DocumentInfo::id)
                .doesNotContain(document);
        assertThatThrownBy(() -> documents.delete(document)).hasMessageContaining(drop.id());
    }

    @Test
    void filtersHaveTheirDefaults() {
        String tag = tags.create("filtered", ContentColor.DEFAULT).id();
        String text = drops.create(NONE.type("text").tags(List.of(tag)).parents(List.of(TRIP)))
                .id();
        String link = drops.create(NONE.type("bookmark").tags(List.of(tag)).color(ContentColor.CYAN))
                .id();
        String gone = drops.delete(note("gone").id()).id();
        Map<DropFilters, List<String>> expected = Map.of(
                DropFilters.DEFAULT,
                List.of(link, text),
                DropFilters.DEFAULT.deleted(true),
                List.of(gone),
                DropFilters.DEFAULT.deleted(true).active(true),
                List.of(gone, link, text),
                DropFilters.DEFAULT.active(false),
                List.of(),
                DropFilters.ALL.types(List.of("text")),
                List.of(gone, text),
                DropFilters.DEFAULT.types(List.of("text", "bookmark")).tags(List.of(tag)),
                List.of(link, text),
                DropFilters.DEFAULT.tags(List.of(tag)).color(ContentColor.CYAN),
                List.of(link),
                DropFilters.DEFAULT.parent(TRIP),
                List.of(text));
        expected.forEach((filters, ids) -> {
            assertThat(drops.getAll(filters).keySet()).containsExactlyElementsOf(ids);
            assertThat(drops.filter(drops.getAll(DropFilters.ALL), filters).keySet())
                    .containsExactlyElementsOf(ids);
        });
        Page<Drop> first = drops.list(DropFilters.ALL, 2, null);
        Page<Drop> second = drops.list(DropFilters.ALL, 2, first.next());
        assertThat(first.items()).extracting(Drop::id).containsExactly(gone, link);
        assertThat(second.items()).extracting(Drop::id).containsExactly(text);
        assertThat(second.next()).isNull();
    }

    @Test
    void loadAndClear() {
        Drop foreign = Drop.of(Props.of("id", "old-1", "type", "sketch")
                .with("createdAt", "2020-01-01T00:00:00Z")
                .with("updatedAt", "2020-01-02T00:00:00Z")
                .with("plainText", "a boat"));
        Drop own = note("kept");
        drops.load(List.of(foreign, own));
        assertThat(sent("load")).containsExactly(new DropEvent.Load(List.of(foreign, own)));
        assertThat(drops.get("old-1")).contains(foreign);
        drops.clearDrops();
        sent("clear-drops");
        assertThat(drops.getAll(DropFilters.ALL)).isEmpty();
        drops.load(List.of(own));
        assertThat(documents
                        .read(drops.get(own.id()).orElseThrow().document().orElseThrow())
                        .content()
                        .get(0)
                        .plainText())
                .isEqualTo("kept");
    }

    @Test
    void watchersHearOfTheirDropsAlone() {
        Drop drop = note("watched");
        List<Optional<Drop>> one = new ArrayList<>();
        List<Set<String>> many = new ArrayList<>();
        try (var first = drops.watch(drop.id(), one::add);
                var second = drops.watch(List.of(drop.id()), DropFilters.DEFAULT, now -> many.add(now.keySet()))) {
            drops.delete(note("other").id());
            Drop deleted = drops.delete(drop.id());
            drops.deletePermanently(drop.id());
            assertThat(one).containsExactly(Optional.of(drop), Optional.of(deleted), Optional.empty());
            assertThat(many).containsExactly(Set.of(drop.id()), Set.of());
        }
        drops.load(List.of(drop));
        assertThat(one).hasSize(3);
    }

    @Test
    void listenersRunAfterTheCommitInOrderAndCannotHarmIt() {
        List<Boolean> visible = new ArrayList<>();
        Consumer<DropEvent.Create> listener = event -> {
            visible.add(
                    CompletableFuture.supplyAsync(() -> drops.get(event.drop().id()))
                            .join()
                            .isPresent());
            drops.delete(event.drop().id());
            throw new IllegalStateException("a careless listener");
        };
        drops.addEventListener(DropEvent.Create.class, listener);
        drops.create(NONE.type("text"));
        sent("create", "delete", "update");
        drops.removeEventListener(DropEvent.Create.class, listener);
        drops.create(NONE.type("text"));
        sent("create");
        assertThat(visible).containsExactly(true);
    }

    @Test
    void aFailedCallSaysWhyAndChangesNothing() {
        Drop drop = note("steady");
        String id = drop.id();
        List<String> nothing = List.of("nothing");
        fails(
                DropException.UnknownDrop.class,
                () -> drops.update("nothing", NONE),
                () -> drops.delete("nothing"),
                () -> drops.restore("nothing"),
                () -> drops.deletePermanently("nothing"),
                () -> drops.duplicate(List.of(id, "nothing")),
                () -> drops.insertData("nothing", DataInsert.EMPTY));
        fails(
                DropException.UnknownType.class,
                () -> drops.create(NONE.type("nothing")),
                () -> drops.getConfig("nothing"),
                () -> drops.update(id, NONE.type("nothing")),
                () -> drops.unregister("nothing"));
        fails(
                DropException.UnknownTag.class,
                () -> drops.addTags(id, nothing),
                () -> drops.removeTags(id, nothing),
                () -> drops.update(id, NONE.markdown("changed").tags(nothing)),
                () -> drops.create(NONE.type("text").tags(nothing)),
                () -> tags.delete("nothing"));
        fails(
                DropException.UnknownFile.class,
                () -> drops.addFiles(id, nothing),
                () -> drops.removeFiles(id, nothing),
                () -> drops.replaceFiles(id, nothing));
        fails(
                DropException.InvalidData.class,
                () -> drops.create(NONE),
                () -> drops.create(NONE.type("image")),
                () -> drops.update(id, NONE.set("color", "mauve")),
                () -> drops.update(id, NONE.set("id", "other")),
                () -> drops.update(id, NONE.set("markdown", 7)),
                () -> drops.update(id, NONE.union("markdown", nothing)),
                () -> drops.load(List.of(drop, drop)),
                () -> tags.create(" ", ContentColor.RED));
        sent();
        assertThat(drops.getAll(DropFilters.ALL)).isEqualTo(Map.of(id, drop));
        assertThat(documents.info(drop.document().orElseThrow()).revision()).isEqualTo(1);
    }

    @Test
    void changesAtOnceAreAllKept() {
        String id = note("busy").id();
        IntStream.range(0, 4)
                .mapToObj(writer -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 10)
                                .forEach(i -> drops.update(id, NONE.union("seen", List.of(writer * 10 + i)))),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat((List<?>) drops.get(id).orElseThrow().data().get("seen")).hasSize(40);
        assertThat(events)
                .extracting(event ->
                        ((List<?>) ((DropEvent.Update) event).after().data().get("seen")).size())
                .hasSize(40)
                .isSorted();
    }

    private static void fails(Class<? extends DropException> error, Runnable... calls) {
        for (Runnable call : calls) {
            assertThatThrownBy(call::run).isInstanceOf(error);
        }
    }
}

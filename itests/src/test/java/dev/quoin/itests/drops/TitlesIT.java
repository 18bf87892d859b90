package dev.quoin.itests.drops;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.Subscription;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.search.Search;
import dev.quoin.api.search.SearchHit;
import dev.quoin.api.store.Backups;
import dev.quoin.api.store.Documents;
import dev.quoin.core.spi.storage.Cluster;
import dev.quoin.launcher.Host;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TitlesIT extends DropsCase {
    @Test
    void aTitleFollowsTheFirstLineThroughEveryKindOfEdit() {
        String id = documents.create("", markdown("")).id();
        assertThat(title(id)).isEqualTo("Untitled");
        try (Editor editor = documents.open(id)) {
            editor.focusBlock(block(editor, 0));
            editor.typeText("Plan\nSecond\nThird");
            assertThat(title(id)).isEqualTo("Plan");
            editor.insertText(Point.of(block(editor, 2), 0), "The ");
            assertThat(title(id)).isEqualTo("Plan");
            editor.moveBlock(block(editor, 2), 0);
            assertThat(title(id)).isEqualTo("The Third");
            editor.moveBlock(block(editor, 0), 2);
            assertThat(title(id)).isEqualTo("Plan");
            editor.deleteBlock(block(editor, 0));
            assertThat(title(id)).isEqualTo("Second");
            editor.undo();
            assertThat(title(id)).isEqualTo("Plan");
            editor.insertBlock(Block.paragraph(" "), Placement.at(0));
            assertThat(title(id)).isEqualTo("Plan");
            editor.insertText(Point.of(block(editor, 0), 0), "\n Above \nbelow");
            assertThat(title(id)).isEqualTo("Above");
        }
        assertThat(documents.replace(id, markdown("# " + "🚀".repeat(200))).title())
                .isEqualTo("🚀".repeat(120));
        assertThat(documents.replace(id, markdown("")).title()).isEqualTo("Untitled");
    }

    @Test
    void aNameSticksEvenIfItIsTheFirstLine() {
        String given = documents.create("Quince", markdown("Quince")).id();
        String renamed = documents.create("", markdown("Quince")).id();
        documents.rename(renamed, "Quince");
        for (String id : List.of(given, renamed)) {
            assertThat(documents.replace(id, markdown("Other")).title()).isEqualTo("Quince");
        }
        assertThat(find("quince")).extracting(SearchHit::id).containsExactlyInAnyOrder(given, renamed);
    }

    @Test
    void aTitleThatFollowsFindsItsLineOnce() {
        String id = documents.create("", markdown("Medlar")).id();
        assertThat(find("medlar")).hasSize(1);
        documents.replace(id, markdown("Damson"));
        assertThat(find("medlar")).isEmpty();
        assertThat(find("damson")).extracting(SearchHit::title).containsExactly("Damson");
    }

    @Test
    void aDropsDocumentKeepsItsTitle() {
        String id = note("First").document().orElseThrow();
        assertThat(documents.replace(id, markdown("Changed")).title()).isEqualTo("First");
    }

    @Test
    void aCaptionIsFound() {
        documents.create(
                "Birds",
                StoreHost.service(host, Formats.class)
                        .read("<figure><img src=a.png><figcaption>A bittern</figcaption></figure>", Format.HTML));
        assertThat(find("bittern")).extracting(SearchHit::title).containsExactly("Birds");
    }

    @Test
    void aBackupKeepsWhichTitlesFollow(@TempDir Path other) throws IOException {
        String follows = documents.create("", markdown("One")).id();
        String named = documents.create("Untitled", markdown("One")).id();
        var backup = new ByteArrayOutputStream();
        host.service(Backups.class).write(backup);
        try (Host restored = StoreHost.start(other, newDatabase(other))) {
            restored.service(Backups.class).restore(new ByteArrayInputStream(backup.toByteArray()));
            Documents there = StoreHost.service(restored, Documents.class);
            assertThat(there.replace(follows, markdown("Two")).title()).isEqualTo("Two");
            assertThat(there.replace(named, markdown("Two")).title()).isEqualTo("Untitled");
        }
    }

    @Test
    void aRenameIsAnnounced() throws Exception {
        assertHearsOfARename(host);
    }

    void assertHearsOfARename(Host node) throws Exception {
        List<Props> heard = new CopyOnWriteArrayList<>();
        // The tests' class path has a second copy of the host's contracts.
        Object cluster = node.context()
                .getService(requireNonNull(node.context().getAllServiceReferences(Cluster.class.getName(), null))[0]);
        try (var listening = (Subscription) cluster.getClass()
                .getMethod("listen", String.class, Consumer.class)
                .invoke(cluster, Cluster.RENAMED, (Consumer<Props>) heard::add)) {
            String id = documents.create("", markdown("Old")).id();
            documents.rename(id, "New");
            await().atMost(PATIENCE).until(() -> heard.contains(Props.of("document", id)));
        }
    }

    private String title(String id) {
        return documents.info(id).title();
    }

    private List<SearchHit> find(String query) {
        return host.service(Search.class).find(query, 10, null).items();
    }

    private static String block(Editor editor, int index) {
        return editor.getEditorValue().get(index).id();
    }
}

package dev.quoin.itests.drops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.deploy.Installer;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A note's document holds more than its Markdown says. */
class NotesIT extends DropsCase {
    private static final String RICH =
            "<p>one</p><p data-depth=1>deep</p><img src=/a.png width=320><aside>Careful</aside><hr>";

    @Test
    void insertedDataLeavesTheBlocksThatWereThere() {
        Drop note = note("");
        String id = note.document().orElseThrow();
        documents.replace(id, formats().read(RICH, Format.HTML));
        host.service(Installer.class).stop("callout");
        host.service(Installer.class).uninstall("divider");
        List<Block> before = blocks(note);
        Drop after = drops.insertData(note.id(), DataInsert.of("text/plain", "two"));
        assertThat(blocks(note)).hasSize(before.size() + 1).startsWith(before.toArray(Block[]::new));
        assertThat(after.markdown().orElseThrow()).startsWith("one").endsWith("\n\ntwo");
        assertThat(after.plainText()).endsWith("\ntwo");
        assertThat(drops.get(note.id())).contains(after);

        drops.update(
                note.id(),
                DropChanges.NONE.markdown(after.markdown().orElseThrow().replace("two", "three")));
        assertThat(blocks(note))
                .startsWith(before.toArray(Block[]::new))
                .last()
                .extracting(Block::plainText)
                .isEqualTo("three");
        host.service(Installer.class).start("callout");
    }

    @Test
    void copiedBlocksArriveWholeWithNewIds() {
        Document copied = formats().read("<p>one</p><p data-depth=1>deep</p><img src=/a.png width=320>", Format.HTML);
        DataInsert insert = DataInsert.of(DataInsert.QUOIN, formats().write(copied, Format.JSON));
        Drop made = drops.createOfType("text", insert);
        drops.insertData(made.id(), insert);
        Drop blank = drops.insertData(note("").id(), insert);
        String html = formats().write(copied, Format.HTML);
        assertThat(formats().write(Document.of(blocks(made)), Format.HTML)).isEqualTo(html + html);
        assertThat(formats().write(Document.of(blocks(blank)), Format.HTML)).isEqualTo(html);
    }

    @Test
    void insertsAndTypingAtOnceEachLandOnce() {
        Drop note = note("start");
        String first = blocks(note).get(0).id();
        IntStream.range(0, 40).parallel().forEach(i -> {
            if (i % 2 == 0) {
                drops.insertData(note.id(), DataInsert.of("text/plain", "line " + i));
            } else {
                try (Editor editor = documents.open(note.document().orElseThrow())) {
                    editor.insertText(Point.of(first, 0), "x");
                }
            }
        });
        assertThat(blocks(note))
                .extracting(Block::plainText)
                .hasSize(21)
                .doesNotHaveDuplicates()
                .startsWith("x".repeat(20) + "start");
        assertThat(drops.get(note.id()).orElseThrow().markdown())
                .contains(formats()
                        .write(Document.of(blocks(note)), Format.MARKDOWN)
                        .strip());
    }

    private List<Block> blocks(Drop note) {
        return documents.read(note.document().orElseThrow()).content().blocks();
    }

    private Formats formats() {
        return StoreHost.service(host, Formats.class);
    }
}

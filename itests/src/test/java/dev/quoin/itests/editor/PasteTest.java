package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.EditorPath;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.files.FileUpload;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Extension;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.itests.support.EditorCase;
import dev.quoin.itests.support.Shapes;
import dev.quoin.itests.support.Shipped;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PasteTest extends EditorCase {
    private static DataInsert text(String text) {
        return DataInsert.of(DataInsert.TEXT, text);
    }

    private static FileUpload file(String name, String type) {
        return FileUpload.of(name, type, new byte[10]);
    }

    @Test
    void textJoinsWhatIsAroundIt() {
        check("# a‸b", e -> e.paste(text("x")), "# ax‸b");
        check("a‸b", e -> e.paste(text("x\r\ny")), "ax\n\ny‸b");
        check("a‸b", e -> e.paste(text("# x\n\n- y\n- z")), "a\n\n# x\n\n- y\n- z‸\n\nb");
        check("‸", e -> e.paste(text("2 * 3 - 1")), "2 * 3 - 1‸");
        check(
                "```\n‸\n```",
                e -> e.paste(text("# **x**\ny").with(DataInsert.HTML, "<h1>x</h1>")),
                "```\n# **x**\ny‸\n```");
        check("|a‸|\n|-|", e -> e.paste(text("x\ny")), "| ax<br>y‸ |\n| -------- |");
    }

    @Test
    void htmlComesBeforeText() {
        check("‸", e -> e.paste(text("a b").with(DataInsert.HTML, "<h2>a</h2><p><b>b</b></p>")), "## a\n\n**b‸**");
        check(
                "- a\n  - b‸",
                e -> e.paste(DataInsert.of(DataInsert.HTML, "<ul><li>c<ul><li>d")),
                "- a\n  - b\n  - c\n    - d‸");
    }

    @Test
    void copyingAndPastingKeepsEverythingButIds() {
        Document showcase = Shipped.showcase(host);
        Editor source = host.open(showcase);
        source.setPath(EditorPath.NONE.select(
                IntStream.range(0, showcase.size()).boxed().toList()));
        DataInsert copied = source.copy();
        Document pasted = run("", e -> e.paste(copied));
        assertThat(Shapes.essence(pasted, host.registry().snapshot()))
                .containsExactlyElementsOf(
                        Shapes.essence(showcase, host.registry().snapshot()));
        assertThat(pasted.blocks()).noneMatch(block -> showcase.indexOf(block.id()) >= 0);
    }

    @Test
    void cuttingTakesAPartOfEachEnd() {
        List<DataInsert> cut = new ArrayList<>();
        check("# a⟦b\n\nc⟧d", e -> cut.add(e.cut()), "# a‸d");
        assertThat(cut.get(0).data())
                .containsEntry(DataInsert.TEXT, "b\nc")
                .containsEntry(DataInsert.HTML, "<h1 id=\"b\">b</h1>\n<p>c</p>\n");
    }

    @Test
    void aLoneAddressGoesByItsDomain() {
        check("‸", e -> e.paste(text("https://example.com/a")), "<https://example.com/a>‸");
        check("⟦see⟧", e -> e.paste(text("https://youtu.be/abc")), "[see](https://youtu.be/abc)");
        check(
                "see‸",
                e -> {
                    e.typeText(" ");
                    e.paste(text("https://youtu.be/abc"));
                },
                "see <https://youtu.be/abc>‸");
        run(
                "",
                e -> Stream.of("https://youtu.be/abc", "https://example.com/cat.PNG")
                        .forEach(address -> e.paste(text(address))));
        assertThat(outline()).containsExactly("Embed: https://youtu.be/abc", "Image: https://example.com/cat.PNG");
    }

    @Test
    void filesGoToTheFirstPluginThatTakesThemAndMultiFileTakesAll() {
        DataInsert files = DataInsert.of(
                file("a.png", "image/png"),
                file("b.pdf", "application/pdf"),
                file("c.jpg", "image/jpeg"),
                file("d.mp4", "video/mp4"));
        run("", e -> e.paste(files));
        assertThat(outline())
                .containsExactly("Image: a.png", "File: b.pdf", "Image: c.jpg", "Video: /api/files/file-4");
        Stream.of("image", "file", "video").forEach(name -> host.uninstall("plugins/" + name));
        install(PluginSpec.block("Gallery")
                .root(ElementSpec.voidBlock("gallery")
                        .toPlainText(gallery -> gallery.props().get("names").toString()))
                .accepts(accepts -> accepts.fileTypes("image/*").multiFile())
                .initializeDataFromFile((e, taken) ->
                        Props.of("names", taken.stream().map(FileUpload::name).toList())));
        refuses("", e -> e.paste(files), "b.pdf");
        run("", e -> e.paste(DataInsert.of(files.files().get(0), files.files().get(2))));
        assertThat(outline()).containsExactly("Gallery: [a.png, c.jpg]");
    }

    @Test
    void optionsLimitWhatIsUploaded() {
        host.registry()
                .register(Extension.of("Image", image -> image.options(Props.of("maxSize", 5, "accept", "image/png"))));
        refuses(
                "",
                e -> e.paste(DataInsert.of(file("a.pdf", "application/pdf"), file("big.png", "image/png"))),
                "big.png",
                "maxSize");
        assertThat(host.uploads()).isEmpty();
        run("", e -> e.paste(DataInsert.of(file("a.gif", "image/gif"))));
        assertThat(outline()).containsExactly("File: a.gif");
    }
}

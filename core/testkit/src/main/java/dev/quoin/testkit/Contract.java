package dev.quoin.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.WriteOptions;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.registry.Snapshot;
import java.util.List;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the contracts of plugins and marks share: a host, and the checks that hold for any content. */
abstract class Contract {
    static final String BUNDLE = "under-test";
    static final String WORDS = "Sample words";

    /** Text that means something in each format, and must stay text in all of them. */
    static final String HOSTILE = "<script>alert(1)</script> \"><img src=x onerror=alert(2)> *a* [b](c) | &amp; `d`";

    private final TestHost host = TestHost.of();

    /** A new host for each test, which has {@code Paragraph} and what is being tested. */
    protected final TestHost host() {
        return host;
    }

    /** Adds content that uses what is being tested, and holds the text where it can hold any. */
    abstract void addSample(Editor editor, String text);

    /** Whether a block uses what is being tested. */
    abstract boolean uses(Block block);

    @AfterEach
    final void closeTheHost() {
        List<String> problems = host.problems(BUNDLE);
        host.close();
        assertEquals(List.of(), problems, "the faults that the host contained");
    }

    @Test
    final void isUndoneAndRedone() {
        Editor editor = host.open("Before");
        Document before = editor.getEditorValue();
        editor.batchOperations(() -> addSample(editor, WORDS));
        Document after = editor.getEditorValue();
        assertTrue(after.blocks().stream().anyMatch(this::uses), () -> "the sample is not in " + after);
        assertTrue(editor.undo());
        assertEquals(before, editor.getEditorValue(), "after undo");
        assertTrue(editor.redo());
        assertEquals(after, editor.getEditorValue(), "after redo");
    }

    @Test
    final void survivesJson() {
        Document document = sample(HOSTILE).getEditorValue();
        assertEquals(document, reread(document, Format.JSON));
    }

    @Test
    final void survivesHtml() {
        checkThroughHtml(WORDS);
    }

    /** Markdown that people can read may leave out a prop, such as a column's width, but no type and no text. */
    @Test
    final void survivesMarkdown() {
        Editor editor = sample(WORDS);
        Function<Document, List<String>> outline = document -> document.blocks().stream()
                .map(block -> block.type() + " " + uses(block) + " " + block.plainText())
                .toList();
        Document document = editor.getEditorValue();
        assertEquals(outline.apply(document), outline.apply(reread(document, Format.MARKDOWN)), editor::getMarkdown);
    }

    @Test
    final void keepsMarkupInTextFromRunning() {
        Editor editor = sample(HOSTILE);
        for (Format format : List.of(Format.HTML, Format.EMAIL)) {
            String markup = editor.export(format, WriteOptions.DEFAULT);
            assertEquals("", Jsoup.parse(markup).select("script, [onerror]").outerHtml(), () -> format + ": " + markup);
        }
        checkThroughHtml(HOSTILE);
    }

    @Test
    final void comesBackAfterAnUninstall() {
        Editor editor = sample(WORDS);
        Document before = editor.getEditorValue();
        host.uninstall(BUNDLE);
        Document without = editor.getEditorValue();
        assertEquals(before.size(), without.size(), "the number of blocks");
        for (Block block : before) {
            String shown = without.get(block.id()).plainText();
            assertTrue(shown.contains(block.plainText().strip()), () -> "\"" + shown + "\" has lost some of " + block);
        }
        Document exported = reread(without, Format.JSON);
        host.start(BUNDLE);
        assertEquals(before, editor.getEditorValue(), "in an open editor");
        assertEquals(before, reread(exported, Format.JSON), "from a file that was saved in between");
    }

    @Test
    final void keepsItsDataWhileStopped() {
        Editor editor = sample(WORDS);
        Document before = editor.getEditorValue();
        host.stop(BUNDLE);
        assertEquals(before, editor.getEditorValue());
        assertEquals(before, reread(before, Format.JSON));
    }

    final Editor sample(String text) {
        Editor editor = host.open("Before");
        addSample(editor, text);
        return editor;
    }

    private Document reread(Document document, Format format) {
        return host.formats().read(host.formats().write(document, format), format);
    }

    private void checkThroughHtml(String text) {
        Document document = sample(text).getEditorValue();
        Snapshot registry = host.registry().snapshot();
        assertEquals(
                Essence.of(document, registry),
                Essence.of(reread(document, Format.HTML), registry),
                () -> "read back from:\n" + host.formats().write(document, Format.HTML) + "\n");
    }
}

package dev.quoin.testkit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quoin.api.Subscription;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A test written as document before, edit, document after. Documents are Markdown in which ‸ is the caret and ⟦ ⟧ are
 * the ends of the selection:
 *
 * <pre>{@code
 * Scenario.given(host, "a‸b").when(editor -> editor.pressKey("Enter")).then("a\n\n‸b");
 * }</pre>
 */
public final class Scenario {
    private static final Pattern MARKER = Pattern.compile("[‸⟦⟧]");

    private final TestHost host;
    private final Editor editor;

    private Scenario(TestHost host, Editor editor) {
        this.host = host;
        this.editor = editor;
    }

    /** Opens the document without its markers, and selects what they mark. */
    public static Scenario given(TestHost host, String markdown) {
        Map<Character, Point> points = new HashMap<>();
        Editor editor;
        // A draft keeps the removal of the markers out of the history.
        try (Editor draft = host.open(markdown)) {
            for (Block block : draft.getEditorValue()) {
                for (ElementEntry entry : block.entries()) {
                    Element element = entry.element();
                    Matcher marker = MARKER.matcher(
                            element.holdsText() && !element.isInline() ? Inlines.units(element.children()) : "");
                    for (int removed = 0; marker.find(); removed++) {
                        var at = new Point(block.id(), entry.path(), marker.start() - removed);
                        points.put(marker.group().charAt(0), at);
                        draft.deleteText(new Range(at, at.plus(1)));
                    }
                }
            }
            editor = host.open(draft.getEditorValue());
        }
        Point caret = points.get('‸');
        if (caret != null) {
            editor.setSelection(Range.at(caret));
        } else if (!points.isEmpty()) {
            editor.setSelection(new Range(
                    requireNonNull(points.get('⟦'), "the selection has no ⟦"),
                    requireNonNull(points.get('⟧'), "the selection has no ⟧")));
        }
        return new Scenario(host, editor);
    }

    /** The editor, for checks that Markdown cannot express. */
    public Editor editor() {
        return editor;
    }

    /**
     * Makes the edit, and checks that its operations replay to the same document, that the result survives JSON, and
     * that undo and redo go all the way back and forth. Call it once, with all of the edits.
     */
    public Scenario when(Consumer<Editor> edit) {
        Document first = editor.getEditorValue();
        List<Operation> operations = new ArrayList<>();
        try (Subscription listening =
                editor.on(EditorEvent.Change.class, change -> operations.addAll(change.operations()))) {
            edit.accept(editor);
        }
        Document last = editor.getEditorValue();
        Optional<Range> selection = editor.getSelection();
        assertEquals(last, first.apply(operations), "replayed");
        assertEquals(last, host.formats().read(host.formats().write(last, Format.JSON), Format.JSON), "through JSON");
        int steps = 0;
        while (editor.undo()) {
            steps++;
        }
        assertEquals(first, editor.getEditorValue(), "after undo");
        for (; steps > 0; steps--) {
            editor.redo();
        }
        assertEquals(last, editor.getEditorValue(), "after redo");
        selection.ifPresent(editor::setSelection);
        return this;
    }

    /** Checks the document. If the Markdown has a ‸, that character is first inserted at the caret, and stays. */
    public void then(String markdown) {
        if (markdown.contains("‸")) {
            Range selection = editor.getSelection().orElseThrow(() -> new AssertionError("there is no caret"));
            editor.insertText(selection.focus(), "‸");
        }
        assertEquals(markdown, editor.getMarkdown().stripTrailing());
    }
}

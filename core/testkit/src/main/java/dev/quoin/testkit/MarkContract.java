package dev.quoin.testkit;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/**
 * The tests that every mark must pass: set and undo, round trips through JSON, HTML and Markdown, escaping, stop,
 * uninstall and restore. A mark's test class inherits them, as with {@link PluginContract}.
 */
public abstract class MarkContract extends Contract {
    /** For subclasses. */
    protected MarkContract() {}

    /** The mark to test. */
    protected abstract Mark mark();

    /** The value that the tests set: that of the first hotkey or shortcut, or else true. */
    protected Object sampleValue() {
        MarkSpec spec = mark().spec();
        return Stream.concat(
                        spec.hotkeys().values().stream(),
                        spec.triggers().stream().map(MarkSpec.Trigger::value))
                .findFirst()
                .orElse(true);
    }

    @BeforeEach
    final void installTheMark() {
        host().install(BUNDLE, mark());
    }

    @Override
    final void addSample(Editor editor, String text) {
        String id = editor.insertBlock(Block.paragraph("one " + text + " two"), Placement.DEFAULT);
        var start = new Point(id, NodePath.ROOT, "one ".length());
        editor.addMark(
                new Range(start, start.plus(text.length())), mark().spec().key(), sampleValue());
    }

    @Override
    final boolean uses(Block block) {
        return block.root().children().stream()
                .anyMatch(node ->
                        node instanceof Text text && text.hasMark(mark().spec().key()));
    }
}

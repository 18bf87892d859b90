package dev.quoin.testkit.editor;

import static dev.quoin.api.html.Html.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.Limits;
import dev.quoin.api.QuoinException;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.plugin.paragraph.ParagraphPlugin;
import dev.quoin.testkit.Scenario;
import dev.quoin.testkit.TestHost;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;

/** A test of the editor with {@code Paragraph}, and with types that the test declares for itself. */
abstract class EditorCase {
    final TestHost host = new TestHost(Limits.DEFAULT, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
            .install("paragraph", new ParagraphPlugin());
    Editor editor;

    @AfterEach
    void closeHost() {
        host.close();
    }

    Editor open(String markdown) {
        return given(markdown).editor();
    }

    void check(String before, Consumer<Editor> command, String after) {
        given(before).when(command).then(after);
    }

    Document run(String before, Consumer<Editor> command) {
        return given(before).when(command).editor().getEditorValue();
    }

    private Scenario given(String markdown) {
        Scenario scenario = Scenario.given(host, markdown);
        editor = scenario.editor();
        return scenario;
    }

    /** The command throws an error with these words, and changes nothing. */
    void refuses(String before, Consumer<Editor> command, String... words) {
        Document first = open(before).getEditorValue();
        assertThatThrownBy(() -> command.accept(editor))
                .isInstanceOf(QuoinException.class)
                .hasMessageContainingAll(words);
        assertThat(editor.getEditorValue()).isEqualTo(first);
    }

    String id(int index) {
        return block(index).id();
    }

    Block block(int index) {
        return editor.getEditorValue().get(index);
    }

    ElementQuery in(int index) {
        return ElementQuery.in(id(index));
    }

    /** A block plugin of one text element, to add to. */
    static PluginBuilder note(String type) {
        return PluginSpec.block(type)
                .root(ElementSpec.text(type.toLowerCase(Locale.ROOT))
                        .render((note, content) -> tag("div").add(content)));
    }

    void install(PluginBuilder plugin) {
        PluginSpec spec = plugin.build();
        host.install(spec.type(), (Plugin) () -> spec);
    }

    List<String> outline() {
        return outline(editor);
    }

    static List<String> outline(Editor editor) {
        return editor.getEditorValue().blocks().stream()
                .map(block -> block.type() + ": " + block.plainText())
                .toList();
    }
}

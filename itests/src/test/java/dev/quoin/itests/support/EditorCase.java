package dev.quoin.itests.support;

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
import dev.quoin.core.shared.json.Json;
import dev.quoin.testkit.Scenario;
import dev.quoin.testkit.TestHost;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;

/**
 * A test written as document before, command, document after. Documents are Markdown in which ‸ is the caret and ⟦ ⟧
 * the selection. Every check also undoes, redoes, replays the operations and goes through JSON.
 */
public abstract class EditorCase {
    protected final TestHost host = Shipped.installIn(newHost());
    protected Editor editor;

    protected TestHost newHost() {
        return new TestHost(Limits.DEFAULT, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    }

    @AfterEach
    void closeHost() {
        host.close();
    }

    protected Editor open(String markdown) {
        return given(markdown).editor();
    }

    protected void check(String before, Consumer<Editor> command, String after) {
        given(before).when(command).then(after);
    }

    protected Document run(String before, Consumer<Editor> command) {
        return given(before).when(command).editor().getEditorValue();
    }

    private Scenario given(String markdown) {
        Scenario scenario = Scenario.given(host, markdown);
        editor = scenario.editor();
        return scenario;
    }

    /** The command throws an error with these words, and changes nothing. */
    protected void refuses(String before, Consumer<Editor> command, String... words) {
        Document first = open(before).getEditorValue();
        assertThatThrownBy(() -> command.accept(editor))
                .isInstanceOf(QuoinException.class)
                .hasMessageContainingAll(words);
        assertThat(editor.getEditorValue()).isEqualTo(first);
    }

    protected String id(int index) {
        return block(index).id();
    }

    protected Block block(int index) {
        return editor.getEditorValue().get(index);
    }

    protected ElementQuery in(int index) {
        return ElementQuery.in(id(index));
    }

    protected List<String> outline() {
        return Shapes.outline(editor.getEditorValue());
    }

    /** Runs a command whose arguments are JSON with single quotes, in which #0 is the first block's id. */
    protected Object execute(String name, String arguments) {
        String json = Pattern.compile("#(\\d)(?!\\w)")
                .matcher(arguments.replace('\'', '"'))
                .replaceAll(index -> "\"" + id(Integer.parseInt(index.group(1))) + "\"");
        return editor.execute(name, Json.readObject("{" + json + "}"));
    }

    /** A block plugin of one text element, to add to. */
    protected static PluginBuilder note(String type) {
        return PluginSpec.block(type)
                .root(ElementSpec.text(type.toLowerCase(Locale.ROOT))
                        .render((note, content) -> tag("div").add(content)));
    }

    protected void install(PluginBuilder plugin) {
        PluginSpec spec = plugin.build();
        host.install(spec.type(), (Plugin) () -> spec);
    }
}

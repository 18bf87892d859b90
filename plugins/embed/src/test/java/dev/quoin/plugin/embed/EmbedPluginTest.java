package dev.quoin.plugin.embed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EmbedPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new EmbedPlugin();
    }

    @Test
    void onlyAKnownProviderGetsAFrame() {
        Editor editor = Scenario.given(host(), "‸")
                .when(e -> Stream.of("https://www.youtube.com/watch?v=abc", "https://example.com/page")
                        .forEach(url -> e.execute("Embed.insertEmbedFromUrl", Props.of("url", url))))
                .editor();
        assertThat(editor.getHTML())
                .contains("/embed/abc", "<a href=\"https://example.com/page\">")
                .containsOnlyOnce("<iframe");
    }
}

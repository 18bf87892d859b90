package dev.quoin.plugin.emoji;

import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import org.junit.jupiter.api.Test;

class EmojiPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new EmojiPlugin();
    }

    @Test
    void anEmojiIsInsertedByName() {
        Scenario.given(host(), "‸")
                .when(e -> e.execute("Emoji.insertEmoji", Props.of("emoji", "tada")))
                .then("🎉‸");
    }
}

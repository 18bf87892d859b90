package dev.quoin.plugin.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Extension;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import org.junit.jupiter.api.Test;

class ImagePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new ImagePlugin();
    }

    @Test
    void anOptionLimitsTheWidth() {
        host().registry().register(Extension.of("Image", image -> image.options(Props.of("maxWidth", 100))));
        Props image = Props.of("src", "a.png", "sizes", Props.of("width", 400, "height", 200));
        Editor editor = Scenario.given(host(), "")
                .when(e -> e.execute("Image.insertImage", Props.of("props", image)))
                .editor();
        assertThat(editor.getHTML()).contains("width=\"100\" height=\"50\"");
    }
}

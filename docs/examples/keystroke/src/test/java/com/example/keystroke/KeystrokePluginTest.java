package com.example.keystroke;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import org.junit.jupiter.api.Test;

class KeystrokePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new KeystrokePlugin();
    }

    @Test
    void doubleBracketsMakeOne() {
        Editor editor = host().open("");
        editor.typeText("Press [[Ctrl+S]] now");
        assertThat(editor.getHTML()).contains("<p>Press <kbd>Ctrl+S</kbd> now</p>");
    }
}

package com.example.abbreviation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import org.junit.jupiter.api.Test;

class AbbreviationPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new AbbreviationPlugin();
    }

    @Test
    void theShortcutMakesOne() {
        Editor editor = host().open("");
        editor.typeText("On the {JVM=Java virtual machine} only");
        assertThat(editor.getHTML()).contains("On the <abbr title=\"Java virtual machine\">JVM</abbr> only");
    }
}

package com.example.progress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import org.junit.jupiter.api.Test;

class ProgressPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new ProgressPlugin();
    }

    @Test
    void advancesUpToItsTotal() {
        Editor editor = host().open("");
        String id = editor.insertBlock("Progress");
        editor.execute(
                "Progress.updateProgress", Props.of("blockId", id, "props", Props.of("task", "Chapters", "total", 2)));
        for (int i = 0; i < 3; i++) {
            editor.execute("Progress.advance", Props.of("blockId", id));
        }
        assertThat(editor.getPlainText(id)).isEqualTo("Chapters 2/2\n");
        assertThat(editor.getHTML()).contains("<progress value=\"2\" max=\"2\">");
    }
}

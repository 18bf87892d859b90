package com.example.glossary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import org.junit.jupiter.api.Test;

class GlossaryPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new GlossaryPlugin();
    }

    @Test
    void aMisspeltTermIsFound() {
        Editor editor = host().open("");
        Props block = Props.of("blockId", editor.insertBlock("Glossary"));
        editor.execute("Glossary.define", block.with("term", "quoin").with("meaning", "A wedge"));
        editor.execute("Glossary.define", block.with("term", "chase").with("meaning", "A frame"));
        assertThat(editor.execute("Glossary.lookUp", block.with("term", "qoin")))
                .isEqualTo("A wedge");
    }
}

package com.example.rating;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class RatingPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new RatingPlugin();
    }

    @Test
    void rateSetsTheStars() {
        Editor editor = host().open("");
        String id = editor.insertBlock("Rating");
        editor.execute("Rating.rate", Props.of("blockId", id, "stars", 4));
        assertThat(editor.getPlainText(id)).isEqualTo("★★★★☆\n");
    }

    @Test
    void aPercentageBecomesStars() {
        Element old = Element.of("rating", Props.of("percent", 40), List.of());
        Editor editor = host().open(Document.of(Block.of("Rating", old)));
        assertThat(editor.getPlainText()).isEqualTo("★★☆☆☆\n");
    }
}

package com.example.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import org.junit.jupiter.api.Test;

class TimelinePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TimelinePlugin();
    }

    @Test
    void addsEventsInOrder() {
        Editor editor = host().open("");
        String id = editor.insertBlock("Timeline");
        editor.execute("Timeline.addEvents", Props.of("blockId", id, "csv", "2024,Shipped\n2023,\"Planned, at last\""));
        assertThat(editor.getPlainText(id)).isEqualTo("2023\nPlanned, at last\n2024\nShipped\n");
    }

    @Test
    void aBadRowChangesNothing() {
        Editor editor = host().open("");
        String id = editor.insertBlock("Timeline");
        assertThatThrownBy(() ->
                        editor.execute("Timeline.addEvents", Props.of("blockId", id, "csv", "2024,Shipped\n2025")))
                .hasMessageContaining("row 2 needs a date and an event");
        assertThat(editor.getPlainText(id)).isBlank();
    }
}

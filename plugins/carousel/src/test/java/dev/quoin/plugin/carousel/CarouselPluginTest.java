package dev.quoin.plugin.carousel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CarouselPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new CarouselPlugin();
    }

    @Test
    void slidesAreAddedMovedAndDeleted() {
        Editor editor = Scenario.given(host(), "")
                .when(e -> {
                    Props first = Props.of("blockId", e.insertBlock("Carousel", Placement.at(0)), "index", 0);
                    e.execute("Carousel.addCarousel", first.with("focus", true));
                    e.typeText("new");
                    Stream.of("moveDown", "deleteCarousel").forEach(name -> e.execute("Carousel." + name, first));
                })
                .editor();
        assertThat(editor.getEditorValue().get(0).plainText()).isEqualTo("new\n\n\n\n");
    }
}

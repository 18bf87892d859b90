package dev.quoin.testkit.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class RegistryTest extends EditorCase {
    @Test
    void aSecondProviderWaitsAndTakesOverWithNothingConverted() {
        install(note("Note"));
        host.install("rival", (Plugin) () -> note("Note").display("Rival", "").build());
        open("").insertBlock("Note");
        assertThat(host.problems("rival")).singleElement().asString().contains("waits behind Note");
        host.uninstall("Note");
        assertThat(host.registry()
                        .snapshot()
                        .plugin("Note")
                        .orElseThrow()
                        .spec()
                        .title())
                .isEqualTo("Rival");
        assertThat(block(1).type()).isEqualTo("Note");
    }

    @Test
    void aPluginThatHangsHoldsUpNeitherOtherDocumentsNorItsUninstall() throws Exception {
        var entered = new CountDownLatch(1);
        var release = new CompletableFuture<Object>();
        install(note("Slow").command("hang", (e, arguments) -> {
            entered.countDown();
            return release.join();
        }));
        open("").insertBlock("Slow");
        CompletableFuture<Object> hanging =
                CompletableFuture.supplyAsync(() -> editor.execute("Slow.hang", Props.EMPTY));
        entered.await();
        Editor other = host.open("a");
        other.insertBlock("Slow");
        host.uninstall("Slow");
        assertThat(outline(other)).containsExactly("Paragraph: a", "Paragraph: ");
        release.complete(true);
        hanging.get();
        assertThat(block(1).type()).isEqualTo("Paragraph");
    }

    @Test
    void aSpecThatMakesNoSenseIsRefusedInWords() {
        assertThatThrownBy(() -> host.registry()
                        .register((Plugin) () -> PluginSpec.block("pull quote").build()))
                .hasMessageContaining("Pascal case");
        assertThatThrownBy(() -> host.registry()
                        .register((Plugin) () -> PluginSpec.block("Bare").build()))
                .hasMessageContaining("call root(");
    }
}

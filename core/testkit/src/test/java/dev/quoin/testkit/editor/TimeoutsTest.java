package dev.quoin.testkit.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.Limits;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.core.editor.session.EditorService;
import dev.quoin.core.registry.PluginRegistry;
import dev.quoin.core.registry.Supervisor;
import dev.quoin.formats.FormatService;
import dev.quoin.plugin.paragraph.ParagraphPlugin;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Plugins and listeners that take too long, and then come back. */
@Timeout(120)
class TimeoutsTest {
    private final Supervisor supervisor = new Supervisor(Limits.DEFAULT, Duration.ofSeconds(1));
    private final PluginRegistry registry = new PluginRegistry(code -> Optional.empty(), supervisor);
    private final EditorService editors = new EditorService(
            registry,
            new FormatService(registry, Limits.DEFAULT),
            Limits.DEFAULT,
            file -> fail("nothing is uploaded"),
            Clock.systemUTC());
    private final Semaphore release = new Semaphore(0);

    @AfterEach
    void close() {
        editors.close();
        supervisor.close();
    }

    @Test
    void aCommandThatSleepsIsInterruptedChangesNothingAndIsNotCalledAgain() {
        var calls = new AtomicInteger();
        Editor editor = open(plugin -> plugin.action("run", (own, arguments) -> {
            calls.incrementAndGet();
            own.insertBlock("Paragraph");
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        }));
        assertThatThrownBy(() -> editor.execute("Slow.run", Props.EMPTY)).hasMessageContaining("did not return");
        assertThat(Thread.interrupted())
                .as("the interrupt stays with the plugin")
                .isFalse();
        assertThatThrownBy(() -> editor.execute("Slow.run", Props.EMPTY)).hasMessageContaining("not called for now");
        assertThat(calls).hasValue(1);
        assertThat(editor.getEditorValue().size()).isEqualTo(1);
    }

    @Test
    void aLoopThatKeepsCallingTheEditorIsEnded() {
        Editor editor = open(plugin -> plugin.action("run", (own, arguments) -> {
            while (!own.canUndo()) {
                Thread.onSpinWait();
            }
        }));
        assertThatThrownBy(() -> editor.execute("Slow.run", Props.EMPTY)).hasMessageContaining("did not return");
        assertThat(registry.hangingCalls()).isZero();
    }

    @Test
    void anEditThatWasGivenUpChangesNothingWhenItsHookComesBack() {
        Editor editor = open(plugin -> plugin.onCreate((own, block) -> release.acquireUninterruptibly()));
        Editor other = editor.join();
        var late = CompletableFuture.runAsync(() -> editor.batchOperations(() -> {
            editor.insertBlock("Slow");
            editor.insertBlock("Paragraph");
        }));
        await().atMost(Duration.ofMinutes(1)).until(() -> registry.hangingCalls() == 1);
        other.typeText("b");
        release.release();
        assertThatThrownBy(late::join).hasMessageContaining("given up");
        assertThat(editor.getEditorValue().blocks())
                .extracting(Block::plainText)
                .containsExactly("ab");
        assertThat(other.undo()).isTrue();
        assertThat(editor.getEditorValue().blocks())
                .extracting(Block::plainText)
                .containsExactly("a");
    }

    @Test
    void aListenerThatIsStuckIsDroppedAndOthersHearEverything() {
        Editor editor = open(plugin -> plugin);
        var stuck = new AtomicInteger();
        var heard = new AtomicInteger();
        int sent = 1;
        editor.on(EditorEvent.Blur.class, event -> heard.incrementAndGet());
        editor.on(EditorEvent.Blur.class, event -> {
            stuck.incrementAndGet();
            release.acquireUninterruptibly();
        });
        var first = CompletableFuture.runAsync(() -> editor.emit(new EditorEvent.Blur()));
        await().atMost(Duration.ofMinutes(1)).until(() -> stuck.get() == 1);
        while (registry.problems("embedded").isEmpty()) {
            editor.emit(new EditorEvent.Blur());
            assertThat(++sent).isLessThan(100_010);
        }
        release.release(Integer.MAX_VALUE - 1);
        first.join();
        assertThat(registry.problems("embedded")).singleElement().asString().contains("events behind");
        assertThat(stuck).hasValue(1);
        assertThat(heard).hasValue(sent);
    }

    private Editor open(UnaryOperator<PluginBuilder> slow) {
        registry.register(new ParagraphPlugin());
        registry.register((Plugin) () -> slow.apply(PluginSpec.block("Slow").root(ElementSpec.text("slow")))
                .build());
        return editors.open(Document.of(Block.paragraph("a")));
    }
}

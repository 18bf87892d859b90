package dev.quoin.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.Assume.assumeTrue;

import dev.quoin.api.deploy.Installer;
import dev.quoin.api.editor.Edge;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.api.registry.Registry;
import dev.quoin.api.store.Batch;
import dev.quoin.itests.host.Samples;
import dev.quoin.itests.host.TestJar;
import dev.quoin.itests.host.fixture.NoteActivator;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.Test;
import org.osgi.framework.wiring.BundleWiring;

public class OrphansIT extends InContainer {
    private static final List<String> PLUGINS = List.of("callout", "table", "image");
    private static final List<String> TYPES = List.of("Callout", "Table", "Image");

    @Test
    public void blocksBecomeParagraphsAndReturn() throws Exception {
        uninstallRestartAndReinstall(store(Samples.TRIP, Format.MARKDOWN));
    }

    @Test
    public void soDoThoseOfARealDocument() throws Exception {
        assumeTrue("quoin.corpus is not set", Samples.fullSetup().isPresent());
        uninstallRestartAndReinstall(store(Files.readString(Samples.fullSetup().get()), Format.JSON));
    }

    private void uninstallRestartAndReinstall(String id) throws Exception {
        Document original;
        Document orphaned;
        try (Editor editor = documents().open(id)) {
            original = editor.getEditorValue();
            assertThat(original).extracting(Block::type).containsAll(TYPES);
            PLUGINS.forEach(installer()::uninstall);
            orphaned = editor.getEditorValue();
            assertThat(editor.canUndo()).isFalse();
        }
        for (Block block : original) {
            Block now = orphaned.get(original.indexOf(block.id()));
            assertThat(now.type()).isEqualTo(TYPES.contains(block.type()) ? "Paragraph" : block.type());
            assertThat(now.id()).isEqualTo(block.id());
            assertThat(now.plainText()).isEqualTo(block.plainText());
        }
        whileDown(() -> true);
        try (Editor editor = documents().open(id)) {
            assertThat(editor.getEditorValue()).isEqualTo(orphaned);
            for (String plugin : PLUGINS) {
                installShipped(plugin);
            }
            assertThat(editor.getEditorValue()).isEqualTo(original);
        }
    }

    @Test
    public void stoppingUpdatingAndRestartingConvertNothing() throws Exception {
        String id = store(Samples.TRIP, Format.MARKDOWN);
        try (Editor editor = documents().open(id)) {
            installer().stop("callout");
            editor.focusBlock(editor.getEditorValue().get(1).id(), Edge.END);
            assertThatThrownBy(() -> editor.typeText("x")).hasMessageContaining("dev.quoin.plugin.callout is stopped");
            assertThat(installShipped("table").updated()).isTrue();
        }
        whileDown(() -> true);
        assertThat(documents().read(id).content().get(1).type()).isEqualTo("Callout");
        installer().start("callout");
        assertThat(documents().read(id).number()).isEqualTo(1);
    }

    @Test
    public void aSecondProviderWaitsAndThenServes() throws IOException {
        install(TestJar.note("1.0.0"));
        String id = storeNote();
        try (Editor editor = documents().open(id)) {
            assertThat(install(TestJar.plugin("com.example.rival", "1.0.0", "Note"))
                            .bundle()
                            .problems())
                    .singleElement()
                    .asString()
                    .contains("waits behind " + NOTE);
            install(TestJar.note("1.1.0"));
            assertThat(serving("Note")).isEqualTo(NOTE + " 1.1.0");
            assertThat(installer().uninstall(NOTE)).isEqualTo(new Installer.Impact(0, 0));
            assertThat(serving("Note")).isEqualTo("com.example.rival 1.0.0");
            assertThat(editor.getEditorValue().get(0).type()).isEqualTo("Note");
            assertThat(documents().read(id).number()).isEqualTo(1);
        }
    }

    @Test
    public void aTypeIsNeverSuspendedOnItsWayOut() throws IOException {
        install(TestJar.note("1.0.0"));
        List<Boolean> suspended = new CopyOnWriteArrayList<>();
        var heard = new AtomicLong();
        try (var watching = service(Registry.class).watch(now -> {
            suspended.add(now.suspension("Note").isPresent());
            heard.set(now.version());
        })) {
            installer().uninstall(NOTE);
            await().until(() ->
                    heard.get() == service(Registry.class).snapshot().version());
        }
        assertThat(suspended).containsOnly(false);
    }

    @Test
    public void anEditWaitsForAnUpdate() throws Exception {
        install(TestJar.note("1.0.0"));
        try (Editor editor = documents().open(storeNote())) {
            editor.focusBlock(editor.getEditorValue().get(0).id(), Edge.END);
            System.setProperty(NoteActivator.HOLD, "true");
            var update = new FutureTask<>(() -> install(TestJar.note("2.0.0").mode("hang-on-start")));
            new Thread(update).start();
            await().until(() -> Boolean.getBoolean(NoteActivator.HANGING));
            var edit = new FutureTask<>(() -> editor.typeText(" me"), true);
            var typist = new Thread(edit);
            typist.start();
            await().until(() -> typist.getState() == Thread.State.TIMED_WAITING);
            System.clearProperty(NoteActivator.HOLD);
            assertThat(update.get().updated()).isTrue();
            edit.get();
            assertThat(editor.getEditorValue().get(0))
                    .extracting(Block::type, Block::plainText)
                    .containsExactly("Note", "remember me");
        }
    }

    @Test
    public void aBundlesListenersLeaveWithIt() throws IOException {
        String id = store("one", Format.TEXT);
        install(TestJar.note("1.0.0").mode("listen").header("Note-Document", id));
        Batch edit = Batch.EMPTY.add("insertBlock", Props.of("type", "Divider", "at", 0));
        documents().execute(id, edit);
        await().untilAsserted(() ->
                assertThat(System.getProperty(NoteActivator.HEARD)).contains("editor", "store", "registry"));
        WeakReference<ClassLoader> loader = loaderOfNote();
        installer().uninstall(NOTE);
        System.clearProperty(NoteActivator.HEARD);
        documents().execute(id, edit);
        install(TestJar.note("2.0.0"));
        assertThat(System.getProperty(NoteActivator.HEARD)).isNull();
        awaitCollected(List.of(loader));
    }

    @Test
    public void classLoadersAreCollectedAfterAHundredCycles() throws IOException {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        try (Editor editor = documents().open(store(Samples.TRIP, Format.MARKDOWN))) {
            for (int cycle = 0; cycle < 100; cycle++) {
                install(TestJar.note("1.0." + cycle));
                loaders.add(loaderOfNote());
                editor.insertBlock("Note");
                assertThat(editor.getHTML()).contains("<aside");
                installer().uninstall("callout");
                installShipped("callout");
                loaders.add(new WeakReference<>(find("dev.quoin.plugin.callout")
                        .adapt(BundleWiring.class)
                        .getClassLoader()));
                installer().uninstall(NOTE);
            }
            installShipped("callout");
            awaitCollected(loaders);
            assertThat(editor.canUndo()).isTrue();
        }
    }

    private static WeakReference<ClassLoader> loaderOfNote() {
        return new WeakReference<>(find(NOTE).adapt(BundleWiring.class).getClassLoader());
    }

    private static void awaitCollected(List<WeakReference<ClassLoader>> loaders) {
        await().untilAsserted(() -> {
            System.gc();
            assertThat(loaders.stream().filter(loader -> !loader.refersTo(null)).count())
                    .isZero();
        });
    }
}

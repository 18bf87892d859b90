package dev.quoin.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.registry.Registry;
import dev.quoin.api.store.Revision;
import dev.quoin.itests.host.Libraries;
import dev.quoin.itests.host.TestJar;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Test;

public class DeployFolderIT extends InContainer {
    @After
    public void emptyTheFolder() throws IOException {
        try (Stream<Path> files = Files.list(file(""))) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        await().until(() ->
                installer().list().stream().noneMatch(bundle -> bundle.name().startsWith("com.example.")));
    }

    @Test
    public void aSlowCopyInstallsAndUpdatesOnlyWhenWhole() throws IOException {
        copyWithAStall(TestJar.note("1.0.0"), "none");
        await().until(() -> serving("Note").endsWith("1.0.0") && listed(NOTE).isPresent());
        String id = storeNote();
        Revision before = documents().read(id);
        copyWithAStall(TestJar.note("2.0.0"), NOTE + " 1.0.0");
        await().until(() -> serving("Note").endsWith("2.0.0"));
        assertThat(documents().read(id)).isEqualTo(before);
    }

    @Test
    public void aRenameChangesNothingAndARemovalUninstalls() throws IOException {
        deploy("note.jar", "1.0.0");
        String id = storeNote();
        Revision before = documents().read(id);
        long installedAt = find(NOTE).getLastModified();
        Files.move(file("note.jar"), file("renamed.jar"));
        awaitSeveralLooks();
        assertThat(find(NOTE).getLastModified()).isEqualTo(installedAt);
        assertThat(documents().read(id)).isEqualTo(before);
        Files.delete(file("renamed.jar"));
        await().until(() -> documents().read(id).content().get(0).type().equals("Paragraph"));
    }

    @Test
    public void aJarRemovedWhileTheHostIsDownIsNoticed() throws Exception {
        deploy("note.jar", "1.0.0");
        String id = storeNote();
        whileDown(() -> Files.deleteIfExists(file("note.jar")));
        assertThat(listed(NOTE)).isEmpty();
        assertThat(documents().read(id).content().get(0).type()).isEqualTo("Paragraph");
    }

    @Test
    public void anUninstalledJarStaysOutUntilItChanges() throws Exception {
        deploy("note.jar", "1.0.0");
        installer().uninstall(NOTE);
        whileDown(() -> true);
        assertThat(listed(NOTE)).isEmpty();
        deploy("note.jar", "1.0.1");
    }

    @Test
    public void ofTwoVersionsTheHigherServes() throws Exception {
        deploy("b.jar", "1.0.0");
        deploy("a.jar", "2.0.0");
        whileDown(() -> true);
        assertThat(serving("Note")).endsWith("2.0.0");
        Files.delete(file("a.jar"));
        await().until(() -> serving("Note").endsWith("1.0.0"));
    }

    @Test
    public void aReleaseBeatsItsSnapshot() throws Exception {
        deploy("snapshot.jar", "1.0.0.SNAPSHOT");
        deploy("release.jar", "1.0.0");
        Files.write(
                file("snapshot.jar"),
                TestJar.note("1.0.0.202601010000-SNAPSHOT").bytes());
        whileDown(() -> true);
        assertThat(serving("Note")).endsWith("1.0.0");
    }

    @Test
    public void aLibraryAndItsPluginGoToANewMajorVersionAtOnceOrOneAfterTheOther() throws Exception {
        for (int major = 1; major <= 4; major++) {
            List<String> names = major == 4 ? List.of("note.jar", "money.jar") : List.of("money.jar", "note.jar");
            for (String name : names) {
                Files.write(
                        file(name),
                        (name.equals("note.jar") ? Libraries.noteUsingMoney(major) : Libraries.money(major)).bytes());
                if (major > 2 && name.equals(names.get(0))) {
                    awaitSeveralLooks();
                    assertThat(serving("Note")).endsWith((major - 1) + ".0.0");
                }
            }
            String version = major + ".0.0";
            await().until(() -> serving("Note").endsWith(version));
        }
    }

    @Test
    public void aBrokenJarHoldsUpItsSetUntilItIsMendedOrRemoved() throws Exception {
        byte[] memo = TestJar.plugin("com.example.memo", "1.0.0", "Memo").bytes();
        whileDown(() -> {
            Files.write(file("memo.jar"), Arrays.copyOf(memo, memo.length / 2));
            return Files.write(file("note.jar"), TestJar.note("1.0.0").bytes());
        });
        assertThat(serving("Note")).isEqualTo("none");

        Files.write(
                file("memo.jar"),
                TestJar.plugin("com.example.memo", "1.0.0", "Memo")
                        .mode("throw")
                        .bytes());
        awaitSeveralLooks();
        assertThat(serving("Note")).isEqualTo("none");

        Files.delete(file("memo.jar"));
        await().until(() -> serving("Note").endsWith("1.0.0"));
    }

    private static void copyWithAStall(TestJar jar, String servingMeanwhile) throws IOException {
        byte[] bytes = jar.bytes();
        try (OutputStream out = Files.newOutputStream(file("note.jar"))) {
            out.write(bytes, 0, bytes.length / 2);
            awaitSeveralLooks();
            assertThat(serving("Note")).isEqualTo(servingMeanwhile);
            out.write(bytes, bytes.length / 2, bytes.length - bytes.length / 2);
        }
    }

    /** The host reads its options after each look, and needs fewer looks than these to uninstall a bundle. */
    private static void awaitSeveralLooks() throws IOException {
        Path options = Files.createDirectories(file("").resolveSibling("conf")).resolve("options.json");
        for (int i = 0; i < 7; i++) {
            String mark = UUID.randomUUID().toString();
            Files.writeString(options, "{\"Paragraph\": {\"mark\": \"" + mark + "\"}}");
            await().until(() -> mark.equals(service(Registry.class)
                    .snapshot()
                    .plugin("Paragraph")
                    .orElseThrow()
                    .spec()
                    .options()
                    .get("mark")));
        }
    }

    private static void deploy(String name, String version) throws IOException {
        Files.write(file(name), TestJar.note(version).bytes());
        await().until(() -> serving("Note").endsWith(version));
    }

    private static Path file(String name) {
        return Path.of(context().getProperty("quoin.home"), "deploy", name);
    }
}

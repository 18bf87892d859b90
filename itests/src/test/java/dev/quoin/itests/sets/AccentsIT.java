package dev.quoin.itests.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.itests.host.Archive;
import dev.quoin.itests.host.Server;
import dev.quoin.itests.host.TestJar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A deploy folder under a locale that cannot spell its files' names. */
class AccentsIT {
    @Test
    void aJarWithAnAccentInItsNameIsOneLikeAnyOther(@TempDir Path home) throws Exception {
        Path deploy = Files.createDirectory(home.resolve("deploy"));
        Files.write(
                deploy.resolve("memo.jar"),
                TestJar.plugin("com.example.memo", "1.0.0", "Memo").bytes());
        Files.write(deploy.resolve("note"), TestJar.note("1.0.0").bytes());
        shell(deploy, "mv note \"$(printf 'caf\\303\\251.jar')\"");
        ProcessBuilder serve = Archive.command(home, "serve", "--port", 0);
        serve.environment().put("LC_ALL", "C");
        try (var server = new Server(home, serve)) {
            assertThat(server.plugin("Memo")).isPresent();
            assertThat(server.plugin("Note")).isPresent();
            shell(deploy, "rm caf*.jar");
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> server.plugin("Note").isEmpty());
            assertThat(server.plugin("Memo")).isPresent();
        }
    }

    /** This JVM's locale may not spell the name either. */
    private static void shell(Path folder, String command) {
        assertThat(Archive.run(new ProcessBuilder("sh", "-c", command).directory(folder.toFile()), "")
                        .status())
                .isZero();
    }
}

package dev.quoin.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.itests.host.Archive;
import dev.quoin.itests.host.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No released command, flag, route or parameter has gone. */
class ReleasedNamesIT {
    private static final String RELEASES = "dev.quoin.itests.release.Release#all";

    private static Server server;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        server = new Server(home);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theCommandLineKeepsItsCommandsAndFlags(Release release) throws IOException {
        assertKept(release.lines("command-line.txt"), Names.ofCommandLine(Archive.command(server.home)));
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void routesKeepTheirParametersAndRoles(Release release) throws IOException {
        assertKept(release.lines("routes.txt"), Names.ofRoutes(server));
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theEditorAndThePluginsKeepTheirCommands(Release release) throws IOException {
        List<String> released = release.lines("editor-commands.txt");
        assertKept(released, Names.ofEditorCommandsAmong(server, released));
        assertKept(release.lines("plugin-commands.txt"), Names.ofPluginCommands(server));
    }

    private static void assertKept(List<String> released, Set<String> present) {
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(name -> !present.contains(name)))
                .as("released, and now gone")
                .isEmpty();
    }
}

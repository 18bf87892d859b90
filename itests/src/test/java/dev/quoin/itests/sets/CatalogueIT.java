package dev.quoin.itests.sets;

import static dev.quoin.itests.host.Libraries.MONEY;
import static dev.quoin.itests.host.Libraries.money;
import static dev.quoin.itests.host.Libraries.noteUsingMoney;
import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.repository.SimpleIndexer;
import com.sun.net.httpserver.HttpServer;
import dev.quoin.api.model.Props;
import dev.quoin.itests.host.Archive;
import dev.quoin.itests.host.Server;
import dev.quoin.itests.host.TestJar;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installing by name. The indexes are written by bnd. */
class CatalogueIT {
    @TempDir
    Path home;

    @TempDir
    Path repository;

    @Test
    void aShippedPluginComesBackByItsNameAndItsBlocksWithIt() throws IOException {
        try (Server server = serve("")) {
            String document = server.create("markdown", "> [!NOTE]\n> Mind the gap");
            String before = server.get(document).text();
            server.delete("/api/bundles/callout").expect(200);
            assertThat(offer(server, "dev.quoin.plugin.callout").toMap())
                    .containsEntry("installed", false)
                    .containsEntry("title", "Callout");
            assertThat(Archive.run(home, "plugins", "available").out())
                    .containsPattern("dev.quoin.plugin.callout +\\S+ +no +Callout");
            assertThat(Archive.run(home, "plugins", "install", "callout").out())
                    .startsWith("Installed dev.quoin.plugin.callout");
            assertThat(server.get(document).text()).isEqualTo(before);
            assertThat(server.post("/api/bundles/nonesuch/install", "").problem(404))
                    .contains("the catalogue has no bundle");
        }
    }

    @Test
    void aNameBringsTheHighestVersionThatResolvesWithWhatItNeedsAndNoMore() throws IOException {
        fill(
                money(1),
                money(2),
                noteUsingMoney(1),
                noteUsingMoney(2),
                noteUsingMoney(3),
                TestJar.plugin("com.example.memo", "1.0.0", "Memo").importing("com.example.absent"));
        Files.writeString(repository.resolve("torn.jar"), "PK");
        try (Server server = serve(repository + ", nowhere/index.xml")) {
            assertThat(installed(server, "note")).containsExactly(MONEY + " 2.0.0", "com.example.note 2.0.0");
            assertThat(server.post("/api/bundles/note/install", "").expect(200).text())
                    .contains("2.0.0");
            assertThat(server.post("/api/bundles/memo/install", "").text())
                    .contains("com.example.memo", "com.example.absent");
            assertThat(server.bundle("com.example.memo")).isEmpty();
        }
    }

    @Test
    void anIndexIsReadFromTheWebAndAJarThatDiffersFromItIsRefused() throws Exception {
        fill(money(1), noteUsingMoney(1), TestJar.plugin("com.example.memo", "1.0.0", "Memo"));
        try (Stream<Path> jars = Files.list(repository)) {
            new SimpleIndexer()
                    .files(jars.map(Path::toFile).toList())
                    .base(repository.toUri())
                    .compress(true)
                    .index(repository.resolve("index.xml.gz").toFile());
        }
        Files.write(
                repository.resolve("2.jar"),
                TestJar.plugin("com.example.memo", "1.0.0", "Other").bytes());
        HttpServer web = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        web.createContext("/", exchange -> {
            byte[] file = Files.readAllBytes(
                    repository.resolve(exchange.getRequestURI().getPath().substring(1)));
            exchange.sendResponseHeaders(200, file.length);
            exchange.getResponseBody().write(file);
            exchange.close();
        });
        web.start();
        try (Server server = serve("http://127.0.0.1:" + web.getAddress().getPort() + "/index.xml.gz")) {
            assertThat(installed(server, "note")).containsExactly(MONEY + " 1.0.0", "com.example.note 1.0.0");
            assertThat(server.post("/api/bundles/memo/install", "").text()).contains("does not have the SHA-256");
            assertThat(server.bundle("com.example.memo")).isEmpty();
        } finally {
            web.stop(0);
        }
    }

    @Test
    void anIndexThatWasWrittenByHandNeedsNoMoreThanNamesAndAddresses() throws IOException {
        fill(money(1));
        Path index = Files.writeString(repository.resolve("index.xml"), """
                \uFEFF<repository xmlns="http://www.osgi.org/xmlns/repository/v1.0.0"><resource>
                  <capability namespace="osgi.identity">
                    <attribute name="osgi.identity" value="com.example.money"/>
                    <attribute name="version" type="Version" value="1.0.0"/>
                  </capability>
                  <capability namespace="osgi.content"><attribute name="url" value="0.jar"/></capability>
                </resource></repository>""");
        try (Server server = serve(index.toString())) {
            assertThat(installed(server, "money")).containsExactly(MONEY + " 1.0.0");
        }
    }

    private Server serve(String repositories) throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("conf")).resolve("quoin.properties"),
                "quoin.bundles.repositories = " + repositories);
        return new Server(home);
    }

    private void fill(TestJar... jars) throws IOException {
        for (int i = 0; i < jars.length; i++) {
            Files.write(repository.resolve(i + ".jar"), jars[i].bytes());
        }
    }

    private static List<String> installed(Server server, String name) {
        return Server.objects(server.post("/api/bundles/" + name + "/install", "")
                        .expect(201)
                        .json()
                        .get("items"))
                .stream()
                .map(bundle -> bundle.get("name") + " " + bundle.get("version"))
                .toList();
    }

    private static Props offer(Server server, String name) {
        return Server.objects(server.get("/api/catalogue").expect(200).json().get("items")).stream()
                .filter(item -> name.equals(item.get("name")))
                .findFirst()
                .orElseThrow();
    }
}

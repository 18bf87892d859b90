package dev.quoin.itests.drops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropEvent;
import dev.quoin.api.drops.Drops;
import dev.quoin.api.drops.Tags;
import dev.quoin.api.files.FileReference;
import dev.quoin.api.files.FileStore;
import dev.quoin.api.files.FileUpload;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.model.Document;
import dev.quoin.api.store.Documents;
import dev.quoin.launcher.Host;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Driver;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** Gives a test class one host, and each test no drops and a record of the events. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DropsCase {
    static final Duration PATIENCE = Duration.ofMinutes(1);

    final List<DropEvent> events = new CopyOnWriteArrayList<>();
    Host host;
    Drops drops;
    Tags tags;
    FileStore files;
    Documents documents;
    Path home;
    String database;

    String newDatabase(Path folder) {
        return "jdbc:sqlite:" + folder.resolve("data/quoin.db");
    }

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        home = folder;
        database = newDatabase(home);
        host = StoreHost.start(home, database);
        drops = StoreHost.service(host, Drops.class);
        tags = host.service(Tags.class);
        files = host.service(FileStore.class);
        documents = host.service(Documents.class);
        drops.addEventListener(DropEvent.class, events::add);
    }

    @BeforeEach
    void clear() {
        drops.clearDrops();
        await().atMost(PATIENCE).pollDelay(Duration.ZERO).until(() -> events.contains(new DropEvent.ClearDrops()));
        events.clear();
    }

    @AfterAll
    void stop() {
        host.close();
    }

    /** The events since the last call, which must have these names. */
    List<DropEvent> sent(String... names) {
        List<DropEvent> taken = List.copyOf(events);
        events.clear();
        assertThat(taken)
                .extracting(DropEvent::name)
                .containsExactly(
                        Arrays.stream(names).map(name -> "drops:" + name).toArray(String[]::new));
        return taken;
    }

    /** A text drop, with the event of its creation forgotten. */
    Drop note(String markdown) {
        Drop drop = drops.create(DropChanges.NONE.type("text").markdown(markdown));
        events.clear();
        return drop;
    }

    FileReference file(String name) {
        return files.create(name, "", new ByteArrayInputStream(name.getBytes(UTF_8)));
    }

    static FileUpload upload(String name, String type) {
        return FileUpload.of(name, type, name.getBytes(UTF_8));
    }

    Document markdown(String text) {
        return StoreHost.service(host, Formats.class).read(text, Format.MARKDOWN);
    }

    /** Counts a table's rows. It takes the host's own driver, since two copies of SQLite in a process undo each other's locks. */
    long rows(String table) throws Exception {
        Bundle store = host.context().getServiceReference(Documents.class).getBundle();
        var driver = (Driver)
                store.loadClass(database.startsWith("jdbc:sqlite:") ? "org.sqlite.JDBC" : "org.postgresql.Driver")
                        .getConstructor()
                        .newInstance();
        try (var connection = driver.connect(database, new Properties());
                var statement = connection.createStatement();
                var count = statement.executeQuery("SELECT COUNT(*) FROM " + table)) {
            count.next();
            return count.getLong(1);
        }
    }
}

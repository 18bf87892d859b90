package dev.quoin.itests.drops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.files.FileStore;
import dev.quoin.api.model.Ids;
import dev.quoin.api.search.Search;
import dev.quoin.api.search.SearchHit;
import dev.quoin.launcher.Host;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteDataSource;

class MigrationIT {
    @Test
    void documentsOfTheFirstSchemaAreIndexedAndKeepTheirFiles(@TempDir Path home) throws Exception {
        String file = Ids.next();
        var source = new SQLiteDataSource();
        source.setUrl(
                "jdbc:sqlite:" + Files.createDirectories(home.resolve("data")).resolve("quoin.db"));
        String schema = Files.readString(Path.of(
                System.getProperty("quoin.root"),
                "core/store/src/main/resources/dev/quoin/store/1-documents-files-bundles.sql"));
        try (var connection = source.getConnection();
                var statement = connection.createStatement()) {
            statement.executeUpdate(schema + """
                    CREATE TABLE schema_versions (version INTEGER PRIMARY KEY);
                    INSERT INTO schema_versions VALUES (1);
                    INSERT INTO documents VALUES ('old', 1, 'Old', 1, 0, 0, 0);
                    INSERT INTO files VALUES ('FILE', 'a.txt', 'text/plain', 0, 0, 0, 'hash');
                    INSERT INTO blocks VALUES ('old', 'b', '1', '[]',
                        '{"id": "b", "type": "Paragraph", "value": [{"id": "e", "type": "paragraph", "children": [{"text": "papyrus /api/files/FILE"}]}]}');
                    """.replace("FILE", file));
        }
        try (Host host = StoreHost.start(home)) {
            assertThat(host.service(Search.class).find("papyrus", 10, null).items())
                    .extracting(SearchHit::blockId)
                    .containsExactly(Optional.of("b"));
            assertThat(host.service(FileStore.class).get(file).attachedTo()).containsExactly("old");
        }
    }
}

package dev.quoin.itests.release;

import dev.quoin.itests.support.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.provider.Arguments;

/** A kind of database. */
enum Engine {
    SQLITE,
    POSTGRESQL;

    static List<Arguments> withEachRelease() throws IOException {
        List<Arguments> pairs = new ArrayList<>();
        for (Release release : Release.all()) {
            for (Engine engine : values()) {
                pairs.add(Arguments.of(release, engine));
            }
        }
        return pairs;
    }

    /** The JDBC URL of an empty database for this home. */
    String newDatabase(Path home) throws IOException {
        return this == SQLITE
                ? "jdbc:sqlite:" + Files.createDirectories(home.resolve("data")).resolve("quoin.db")
                : Postgres.shared().newDatabase();
    }

    /** Lays out the home and the database as the release left them a moment ago, and returns the JDBC URL. */
    String unpack(Release release, Path home) throws IOException, SQLException {
        String database = newDatabase(home);
        Zips.unpack(release.file(this + "/home.zip"), home);
        if (this == POSTGRESQL) {
            execute(database, release.postgresDump());
        }
        // A host forgets undo steps and requests as they age, and the tests must not depend on the day that they run.
        for (String table : List.of("revisions", "requests", "cursors")) {
            execute(database, "UPDATE " + table + " SET created_at = " + System.currentTimeMillis());
        }
        return database;
    }

    static void execute(String database, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(database);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

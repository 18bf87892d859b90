package dev.quoin.itests.release;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The shape of a database.
 *
 * @param version the last migration that it has had
 * @param parts a line for each table, column, constraint, index and the like
 */
record Schema(int version, List<String> parts) {
    private static final String OF_SQLITE =
            "SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL AND name NOT LIKE 'sqlite_%'";
    private static final String OF_POSTGRESQL = """
            SELECT concat_ws(' ', table_name || '.' || column_name, udt_name, character_maximum_length, collation_name,
                    'nullable=' || is_nullable, column_default, generation_expression)
                FROM information_schema.columns WHERE table_schema = 'public'
            UNION ALL SELECT conrelid::regclass || ' ' || pg_get_constraintdef(oid)
                FROM pg_constraint WHERE connamespace = 'public'::regnamespace
            UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
            UNION ALL SELECT definition FROM pg_views WHERE schemaname = 'public'
            UNION ALL SELECT 'sequence ' || sequencename FROM pg_sequences WHERE schemaname = 'public'
            UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal
            UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace = 'public'::regnamespace""";

    static Schema of(Engine engine, String database) throws SQLException {
        try (Connection connection = DriverManager.getConnection(database);
                Statement statement = connection.createStatement()) {
            return new Schema(
                    Integer.parseInt(column(statement, "SELECT MAX(version) FROM schema_versions")
                            .get(0)),
                    column(statement, engine == Engine.SQLITE ? OF_SQLITE : OF_POSTGRESQL));
        }
    }

    /** A distribution's migration scripts, each as its name and its checksum. */
    static Set<String> migrations(Path distribution) throws IOException {
        Set<String> scripts = new TreeSet<>();
        Zips.read(distribution.resolve("bundles/store/dev.quoin.store.jar")).forEach((path, content) -> {
            if (path.endsWith(".sql")) {
                scripts.add(Path.of(path).getFileName() + " " + Contents.checksum(content));
            }
        });
        return scripts;
    }

    private static List<String> column(Statement statement, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1).replaceAll("\\s+", " "));
            }
        }
        return values.stream().sorted().toList();
    }
}

package dev.quoin.store;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.plugin.Resource;
import java.util.List;

/** The schema's versions. A release appends a script, and never changes an earlier one. */
final class Migrations {
    private static final List<String> SCRIPTS = List.of("1-documents-files-bundles.sql", "2-tokens.sql");

    private Migrations() {}

    static void apply(Sql sql) {
        sql.update("CREATE TABLE IF NOT EXISTS schema_versions (version INTEGER PRIMARY KEY)");
        int present = (int) sql.number("SELECT MAX(version) FROM schema_versions");
        if (present > SCRIPTS.size()) {
            throw refused("the database was written by a newer Quoin: it has schema " + present
                    + ", and this release knows " + SCRIPTS.size());
        }
        for (int version = present + 1; version <= SCRIPTS.size(); version++) {
            String script =
                    Resource.of(Migrations.class, SCRIPTS.get(version - 1)).content();
            for (String statement : script.replaceAll("--.*", "").split(";")) {
                if (!statement.isBlank()) {
                    sql.update(statement);
                }
            }
            sql.update("INSERT INTO schema_versions (version) VALUES (?)", version);
        }
    }
}

package dev.quoin.store;

import static dev.quoin.api.QuoinException.notFound;

import dev.quoin.api.store.DocumentInfo;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;

/** A row of the documents table. */
record DocumentRow(
        String id, long ordinal, String title, long revision, boolean trashed, Instant createdAt, Instant updatedAt)
        implements DocumentInfo {
    static final String SELECT = "SELECT id, ordinal, title, revision, trashed, created_at, updated_at FROM documents ";

    static DocumentRow read(ResultSet row) throws SQLException {
        return new DocumentRow(
                row.getString(1),
                row.getLong(2),
                row.getString(3),
                row.getLong(4),
                row.getInt(5) != 0,
                Instant.ofEpochMilli(row.getLong(6)),
                Instant.ofEpochMilli(row.getLong(7)));
    }

    /** The row, in the trash or not. */
    static DocumentRow any(Sql sql, String id) {
        return sql.first(SELECT + "WHERE id = ?", DocumentRow::read, id)
                .orElseThrow(() -> notFound("there is no document with the id \"" + id + "\""));
    }

    static DocumentRow live(Sql sql, String id) {
        DocumentRow row = any(sql, id);
        if (row.trashed()) {
            throw notFound("the document \"" + id + "\" is in the trash");
        }
        return row;
    }
}

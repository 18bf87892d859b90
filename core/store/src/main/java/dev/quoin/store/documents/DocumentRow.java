package dev.quoin.store.documents;

import static dev.quoin.api.QuoinException.notFound;
import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.search.SearchHit;
import dev.quoin.api.store.DocumentInfo;
import dev.quoin.store.cluster.Usage;
import dev.quoin.store.database.Sql;
import dev.quoin.store.files.Attachments;
import dev.quoin.store.search.SearchRows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A row of the documents table. The owner is the drop whose rich text it is, or empty. */
public record DocumentRow(
        String id,
        long ordinal,
        String owner,
        String title,
        long revision,
        boolean trashed,
        Instant createdAt,
        Instant updatedAt)
        implements DocumentInfo {
    public static final String SELECT =
            "SELECT id, ordinal, owner, title, revision, trashed, created_at, updated_at FROM documents ";

    private static final int LONGEST_DERIVED_TITLE = 120;

    public static DocumentRow read(ResultSet row) throws SQLException {
        return new DocumentRow(
                row.getString(1),
                row.getLong(2),
                row.getString(3),
                row.getString(4),
                row.getLong(5),
                row.getInt(6) != 0,
                Instant.ofEpochMilli(row.getLong(7)),
                Instant.ofEpochMilli(row.getLong(8)));
    }

    /** Stores a new document. With an empty title, its first line is the title. */
    public static DocumentRow create(Sql sql, String id, String owner, String title, Document content) {
        long now = System.currentTimeMillis();
        sql.update(
                """
                INSERT INTO documents (id, ordinal, owner, title, revision, trashed, created_at, updated_at)
                VALUES (?, ?, ?, ?, 1, 0, ?, ?)""",
                id,
                sql.number("SELECT MAX(ordinal) FROM documents") + 1,
                owner,
                title.isEmpty() ? firstLine(content) : title,
                now,
                now);
        DocumentRow row = live(sql, id);
        new BlockRows(sql, id).create(content);
        row.index(sql, content);
        // The totals come last, since edits to other documents wait for their rows.
        new Usage(sql).change(id, List.of(), content.blocks());
        return row;
    }

    /** The row, in the trash or not. */
    public static DocumentRow any(Sql sql, String id) {
        return sql.first(SELECT + "WHERE id = ?", DocumentRow::read, id).orElseThrow(() -> missing(id));
    }

    static QuoinException missing(String id) {
        return notFound("there is no document with the id \"" + id + "\"");
    }

    static DocumentRow live(Sql sql, String id) {
        DocumentRow row = any(sql, id);
        if (row.trashed()) {
            throw notFound("the document \"" + id + "\" is in the trash");
        }
        return row;
    }

    /** Its entries in the search index. A drop's document has none, since the drop is found by the same text. */
    Optional<SearchRows> search(Sql sql) {
        return owner.isEmpty() ? Optional.of(new SearchRows(sql, SearchHit.Kind.DOCUMENT, id)) : Optional.empty();
    }

    /** Indexes it for the first time. A title that only repeats the first line would find that line twice. */
    public void index(Sql sql, Document content) {
        search(sql).ifPresent(entries -> {
            entries.add(content.blocks());
            entries.put(title.equals(firstLine(content)) ? "" : title);
        });
    }

    DocumentRow unowned() {
        if (!owner.isEmpty()) {
            throw refused("the document \"" + id + "\" is the text of the drop \"" + owner + "\": delete that instead");
        }
        return this;
    }

    void setTrashed(Sql sql, boolean wanted) {
        if (trashed != wanted) {
            sql.update("UPDATE documents SET trashed = ? WHERE id = ?", wanted ? 1 : 0, id);
            new Usage(sql).setCounted(id, !wanted);
        }
    }

    /** Erases it with its history, and returns the ids of the files that it has let go of. */
    public List<String> erase(Sql sql) {
        setTrashed(sql, true);
        for (String table : List.of("blocks", "revisions", "requests", "cursors", "document_uses")) {
            sql.update("DELETE FROM " + table + " WHERE document_id = ?", id);
        }
        sql.update("DELETE FROM documents WHERE id = ?", id);
        search(sql).ifPresent(SearchRows::clear);
        return new Attachments(sql, SearchHit.Kind.DOCUMENT, id).release();
    }

    private static String firstLine(Document document) {
        for (Block block : document) {
            Optional<String> line =
                    block.plainText().lines().filter(text -> !text.isBlank()).findFirst();
            if (line.isPresent()) {
                int[] points = line.get()
                        .strip()
                        .codePoints()
                        .limit(LONGEST_DERIVED_TITLE)
                        .toArray();
                return new String(points, 0, points.length);
            }
        }
        return "Untitled";
    }
}

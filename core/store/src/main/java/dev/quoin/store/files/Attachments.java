package dev.quoin.store.files;

import dev.quoin.api.search.SearchHit;
import dev.quoin.store.database.Sql;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** The files that one document or drop uses. */
public final class Attachments {
    private static final Pattern ADDRESS = Pattern.compile("/api/files/([0-9a-f-]{36})");

    private final Sql sql;
    private final String kind;
    private final String owner;

    public Attachments(Sql sql, SearchHit.Kind kind, String owner) {
        this.sql = sql;
        this.kind = kind.name();
        this.owner = owner;
    }

    /** The ids in the addresses of files in some JSON. It needs no plugin, so it also finds those of orphans. */
    public static List<String> mentionedIn(String json) {
        return json.contains("/api/files/")
                ? ADDRESS.matcher(json)
                        .results()
                        .map(address -> address.group(1))
                        .toList()
                : List.of();
    }

    /** Ids of files that this host does not have are passed over. */
    public void add(Collection<String> fileIds) {
        for (String id : fileIds) {
            sql.update(
                    "INSERT INTO attachments (file_id, kind, owner) SELECT id, ?, ? FROM files WHERE id = ? ON CONFLICT DO NOTHING",
                    kind,
                    owner,
                    id);
        }
    }

    /** Lets go of all files, and returns their ids for {@link StoredFiles#sweep}. */
    public List<String> release() {
        return sql.list(
                "DELETE FROM attachments WHERE kind = ? AND owner = ? RETURNING file_id",
                row -> row.getString(1),
                kind,
                owner);
    }
}

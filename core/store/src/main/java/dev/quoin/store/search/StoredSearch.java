package dev.quoin.store.search;

import dev.quoin.api.search.Search;
import dev.quoin.api.search.SearchHit;
import dev.quoin.api.store.Page;
import dev.quoin.store.database.Database;
import dev.quoin.store.database.Paging;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers queries from the index. */
public final class StoredSearch implements Search {
    private record Hit(
            Kind kind, String id, Optional<String> blockId, String title, String snippet, List<Match> matches)
            implements SearchHit {}

    private final Database database;

    public StoredSearch(Database database) {
        this.database = database;
    }

    @Override
    public Page<SearchHit> find(String typed, int limit, @Nullable String after) {
        long offset = Paging.start(limit, after, "results").orElse(0);
        Query query = Query.parse(typed);
        if (query.phrases().isEmpty()) {
            return new Page<>(List.of(), null);
        }
        List<SearchHit> hits = database.read(sql -> SearchIndex.of(sql).find(sql, query, limit + 1L, offset, row -> {
            Query.Snippet snippet = query.snippet(row.getString(5));
            return new Hit(
                    SearchHit.Kind.valueOf(row.getString(1)),
                    row.getString(2),
                    Optional.of(row.getString(3)).filter(id -> !id.isEmpty()),
                    row.getString(4),
                    snippet.text(),
                    snippet.matches());
        }));
        return hits.size() <= limit
                ? new Page<>(List.copyOf(hits), null)
                : new Page<>(List.copyOf(hits.subList(0, limit)), Long.toString(offset + limit));
    }
}

package dev.quoin.store;

import dev.quoin.api.model.Block;
import dev.quoin.api.search.SearchHit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One document's or drop's entries in the search index. */
final class SearchRows {
    /** In place of a block's id: the drop itself, or the document's title. */
    static final String WHOLE = "";

    private record Entry(long id, String text) {}

    private final Sql sql;
    private final String kind;
    private final String owner;

    SearchRows(Sql sql, SearchHit.Kind kind, String owner) {
        this.sql = sql;
        this.kind = kind.name();
        this.owner = owner;
    }

    /** Indexes blocks that have no entries yet. */
    void add(List<Block> blocks) {
        Map<String, String> texts = new LinkedHashMap<>();
        blocks.forEach(block -> texts.put(block.id(), block.plainText()));
        add(texts);
    }

    /** Writes nothing if the text is as it was. A blank one has no entry. */
    void put(String blockId, String text) {
        Optional<Entry> old = sql.first(
                "SELECT id, content FROM search_entries WHERE kind = ? AND owner = ? AND block_id = ?",
                row -> new Entry(row.getLong(1), row.getString(2)),
                kind,
                owner,
                blockId);
        if (!old.map(Entry::text).orElse("").equals(text)) {
            old.ifPresent(entry -> {
                sql.update("DELETE FROM search_words WHERE rowid = ?", entry.id());
                sql.update("DELETE FROM search_entries WHERE id = ?", entry.id());
            });
            add(Map.of(blockId, text));
        }
    }

    void clear() {
        sql.update(
                "DELETE FROM search_words WHERE rowid IN (SELECT id FROM search_entries WHERE kind = ? AND owner = ?)",
                kind,
                owner);
        sql.update("DELETE FROM search_entries WHERE kind = ? AND owner = ?", kind, owner);
    }

    private void add(Map<String, String> textsByBlock) {
        List<Map.Entry<String, String>> texts = textsByBlock.entrySet().stream()
                .filter(text -> !text.getValue().isBlank())
                .toList();
        long first = sql.number("SELECT MAX(id) FROM search_entries") + 1;
        Iterable<Integer> indexes = () -> IntStream.range(0, texts.size()).iterator();
        sql.updateEach(
                "INSERT INTO search_entries (id, kind, owner, block_id, content) VALUES (?, ?, ?, ?, ?)",
                indexes,
                i -> List.of(
                        first + i,
                        kind,
                        owner,
                        texts.get(i).getKey(),
                        texts.get(i).getValue()));
        sql.updateEach(
                "INSERT INTO search_words (rowid, words) VALUES (?, ?)",
                indexes,
                i -> List.of(first + i, terms(texts.get(i).getValue())));
    }

    private static String terms(String text) {
        var terms = new StringBuilder();
        Words.of(text).forEachOrdered(word -> terms.append(word.term()).append(' '));
        return terms.toString();
    }
}

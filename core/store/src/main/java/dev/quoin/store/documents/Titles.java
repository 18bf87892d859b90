package dev.quoin.store.documents;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.store.database.Sql;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the title of a document that nobody has named equal to its first line. Each open document has one of these. */
public final class Titles {
    private static final String UNTITLED = "Untitled";
    private static final int LONGEST = 120;

    /** The content for which {@link #source} holds. Other nodes' edits and failed commits leave it behind. */
    private @Nullable Document known;

    private Optional<Block> source = Optional.empty();

    Titles() {}

    /** The first line that is not blank, cut short. */
    static String of(Document document) {
        return of(firstWithText(document));
    }

    /** Before there was a flag for it, this title was the only sign that nobody had named a document. */
    public static void followUntitled(Sql sql) {
        for (DocumentRow row :
                sql.list(DocumentRow.SELECT + "WHERE owner = '' AND title = ?", DocumentRow::read, UNTITLED)) {
            sql.update(
                    "UPDATE documents SET named = 0, title = ? WHERE id = ?",
                    of(new BlockRows(sql, row.id()).first(Titles::hasText)),
                    row.id());
            row.search(sql).ifPresent(entries -> entries.put(""));
        }
    }

    /** An edit below the first line reads no text and writes nothing. */
    void follow(Sql sql, DocumentRow row, List<Operation> operations, Document before, Document after) {
        if (row.named()) {
            return;
        }
        if (known != before || reachesSource(operations, after)) {
            source = firstWithText(after);
            String title = of(source);
            if (!title.equals(row.title())) {
                sql.defer("UPDATE documents SET title = ? WHERE id = ?", title, row.id());
            }
        }
        known = after;
    }

    private boolean reachesSource(List<Operation> operations, Document after) {
        int place = source.map(block -> after.indexOf(block.id())).orElse(-1);
        return place < 0
                || operations.stream()
                        .flatMap(operation -> operation.blockIds().stream())
                        .mapToInt(after::indexOf)
                        .anyMatch(index -> index >= 0 && index <= place);
    }

    private static Optional<Block> firstWithText(Document document) {
        for (Block block : document) {
            if (hasText(block)) {
                return Optional.of(block);
            }
        }
        return Optional.empty();
    }

    private static boolean hasText(Block block) {
        return !block.plainText().isBlank();
    }

    private static String of(Optional<Block> block) {
        int[] points = block.flatMap(
                        first -> first.plainText().stripLeading().lines().findFirst())
                .orElse(UNTITLED)
                .codePoints()
                .limit(LONGEST)
                .toArray();
        return new String(points, 0, points.length).strip();
    }
}

package dev.quoin.store.cluster;

import dev.quoin.core.spi.registry.Provision;
import dev.quoin.core.spi.storage.BlockSamples;
import dev.quoin.store.database.Database;
import dev.quoin.store.database.Sql;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds a few blocks of a type through the counts of {@link Usage}, and opens no document. */
public final class StoredSamples implements BlockSamples {
    private static final int LONGEST_BLOCK = 200_000;

    private final Database database;

    public StoredSamples(Database database) {
        this.database = database;
    }

    @Override
    public List<String> sample(Provision used, int most) {
        String name = Usage.nameOf(used);
        String pattern = "%" + Sql.json(name).replaceAll("[!%_]", "!$0") + "%";
        return database.read(sql -> {
            Set<String> documents = new LinkedHashSet<>();
            for (String direction : List.of("ASC", "DESC")) {
                documents.addAll(
                        sql.list("""
                        SELECT document_id FROM document_uses JOIN documents ON id = document_id
                        WHERE trashed = 0 AND name = ? ORDER BY ordinal %s LIMIT ?""".formatted(direction), row -> row.getString(1), name, Math.max(1, most / 4)));
            }
            List<String> blocks = new ArrayList<>();
            int left = documents.size();
            for (String document : documents) {
                blocks.addAll(sql.list(
                        """
                        SELECT content FROM blocks
                        WHERE document_id = ? AND uses LIKE ? ESCAPE '!' AND LENGTH(content) <= ? LIMIT ?""",
                        row -> row.getString(1),
                        document,
                        pattern,
                        LONGEST_BLOCK,
                        (most - blocks.size()) / left--));
            }
            return blocks;
        });
    }
}

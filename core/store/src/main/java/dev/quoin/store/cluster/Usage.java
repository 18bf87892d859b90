package dev.quoin.store.cluster;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.core.shared.content.OrphanData;
import dev.quoin.core.shared.json.BlockParser;
import dev.quoin.core.shared.json.Json;
import dev.quoin.core.spi.registry.Provision;
import dev.quoin.store.database.Sql;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the blocks and documents that use each element type and mark, so that an uninstall reads no document. */
public final class Usage {
    private static final String ELEMENT = "element:";
    private static final String MARK = "mark:";

    private record Use(String name, long blocks) {}

    private final Sql sql;

    public Usage(Sql sql) {
        this.sql = sql;
    }

    /** An orphan counts as its original, so the counts are right however late a document is converted. */
    public static Set<String> of(Block block) {
        Set<String> names = new TreeSet<>();
        collect(block.original().value(), names);
        OrphanData.allIn(block.original().value()).forEach(orphan -> collect(orphan.value(), names));
        return names;
    }

    static String nameOf(Provision provision) {
        return Sql.key((provision.kind() == Provision.Kind.MARK ? MARK : ELEMENT) + provision.name());
    }

    private static void collect(List<? extends Node> nodes, Set<String> names) {
        for (Node node : nodes) {
            if (node instanceof Element element) {
                names.add(Sql.key(ELEMENT + element.type()));
                collect(element.children(), names);
            } else if (node instanceof Text text) {
                text.marks().forEach((key, value) -> {
                    if (text.hasMark(key)) {
                        names.add(Sql.key(MARK + key));
                    }
                });
            }
        }
    }

    public void change(String documentId, List<Block> removed, List<Block> added) {
        Map<String, Long> differences = new TreeMap<>();
        removed.forEach(block -> of(block).forEach(name -> differences.merge(name, -1L, Long::sum)));
        added.forEach(block -> of(block).forEach(name -> differences.merge(name, 1L, Long::sum)));
        differences.values().removeIf(difference -> difference == 0);
        differences.forEach((name, difference) -> {
            long before =
                    sql.number("SELECT blocks FROM document_uses WHERE document_id = ? AND name = ?", documentId, name);
            long after = before + difference;
            if (after == 0) {
                sql.update("DELETE FROM document_uses WHERE document_id = ? AND name = ?", documentId, name);
            } else {
                sql.update("""
                        INSERT INTO document_uses (document_id, name, blocks) VALUES (?, ?, ?)
                        ON CONFLICT (document_id, name) DO UPDATE SET blocks = excluded.blocks""", documentId, name, after);
            }
            addToTotal(name, Long.signum(after) - Long.signum(before), difference);
        });
    }

    /** Takes a document out of the totals, or puts it back. */
    public void setCounted(String documentId, boolean counted) {
        int sign = counted ? 1 : -1;
        for (Use use : sql.list(
                "SELECT name, blocks FROM document_uses WHERE document_id = ?",
                row -> new Use(row.getString(1), row.getLong(2)),
                documentId)) {
            addToTotal(use.name(), sign, sign * use.blocks());
        }
    }

    Installer.Impact impact(Set<Provision> provisions) {
        Map<String, Installer.Impact> used = new HashMap<>();
        for (Provision provision : provisions) {
            if (provision.kind() == Provision.Kind.ROOT || provision.kind() == Provision.Kind.MARK) {
                String name = nameOf(provision);
                sql.first(
                                "SELECT documents, blocks FROM use_totals WHERE name = ? AND blocks > 0",
                                row -> new Installer.Impact(row.getLong(1), row.getLong(2)),
                                name)
                        .ifPresent(total -> used.put(name, total));
            }
        }
        return used.size() > 1
                ? countUnion(used.keySet())
                : used.values().stream().findFirst().orElse(new Installer.Impact(0, 0));
    }

    /** Totals cannot be added up, since one block may use two of the names. */
    private Installer.Impact countUnion(Set<String> names) {
        long blocks = 0;
        Set<String> documents = new HashSet<>();
        record Group(String documentId, List<?> uses, long blocks) {}
        String query = """
                SELECT document_id, uses, COUNT(*) FROM blocks WHERE document_id IN (
                    SELECT document_id FROM document_uses JOIN documents ON id = document_id
                    WHERE trashed = 0 AND name IN (%s))
                GROUP BY document_id, uses""".formatted(String.join(", ", Collections.nCopies(names.size(), "?")));
        for (Group group : sql.list(
                query,
                row -> new Group(
                        row.getString(1), (List<?>) requireNonNull(Json.read(row.getString(2))), row.getLong(3)),
                names.toArray())) {
            if (!Collections.disjoint(names, group.uses())) {
                documents.add(group.documentId());
                blocks += group.blocks();
            }
        }
        return new Installer.Impact(documents.size(), blocks);
    }

    /** Reads just the blocks that state a data version, in the documents that use one of the element types. */
    long countTooNew(Map<String, Integer> dataVersions) {
        if (dataVersions.isEmpty()) {
            return 0;
        }
        var count = new AtomicLong();
        sql.visit(
                """
                SELECT id, content FROM blocks WHERE content LIKE '%%"dataVersion"%%' AND document_id IN (
                    SELECT document_id FROM document_uses JOIN documents ON id = document_id
                    WHERE trashed = 0 AND name IN (%s))""".formatted(String.join(", ", Collections.nCopies(dataVersions.size(), "?"))),
                200,
                row -> {
                    if (BlockParser.read(row.getString(2), row.getString(1)).original().entries().stream()
                            .map(entry -> entry.element())
                            .anyMatch(element -> dataVersions.containsKey(element.type())
                                    && element.get(ElementSpec.DATA_VERSION) > dataVersions.get(element.type()))) {
                        count.incrementAndGet();
                    }
                },
                dataVersions.keySet().stream()
                        .map(type -> Sql.key(ELEMENT + type))
                        .toArray());
        return count.get();
    }

    private void addToTotal(String name, long documents, long blocks) {
        sql.update("""
                INSERT INTO use_totals (name, documents, blocks) VALUES (?, ?, ?)
                ON CONFLICT (name) DO UPDATE
                SET documents = use_totals.documents + excluded.documents, blocks = use_totals.blocks + excluded.blocks""", name, documents, blocks);
    }
}

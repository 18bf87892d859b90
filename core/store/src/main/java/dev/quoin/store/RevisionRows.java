package dev.quoin.store;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Props;
import dev.quoin.api.store.Batch;
import dev.quoin.api.store.BatchResult;
import dev.quoin.api.store.StoredChange;
import dev.quoin.core.spi.Json;
import dev.quoin.core.spi.OperationData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A document's history, and the answers that its retried requests get. */
final class RevisionRows {
    /** A stored change. The client's name is empty if it had none. */
    record Change(long revision, String clientName, List<Operation> operations) implements StoredChange {
        @Override
        public Optional<String> client() {
            return Optional.of(clientName).filter(name -> !name.isEmpty());
        }
    }

    record Answer(long revision, List<@Nullable Object> results, List<Operation> operations) implements BatchResult {}

    private final Sql sql;
    private final String documentId;

    RevisionRows(Sql sql, String documentId) {
        this.sql = sql;
        this.documentId = documentId;
    }

    /** Makes a change the document's latest, and returns the length of its JSON. */
    int append(DocumentRow document, Change change) {
        if (document.revision() != change.revision() - 1) {
            throw new QuoinException(
                    QuoinException.Kind.UNAVAILABLE,
                    "another host has changed the document \"" + documentId
                            + "\"; two hosts cannot share an SQLite file");
        }
        long now = System.currentTimeMillis();
        String operations = Sql.json(OperationData.of(change.operations()));
        sql.update(
                "UPDATE documents SET revision = ?, updated_at = ? WHERE id = ?", change.revision(), now, documentId);
        sql.update(
                "INSERT INTO revisions (document_id, revision, client, operations, created_at) VALUES (?, ?, ?, ?, ?)",
                documentId,
                change.revision(),
                change.clientName(),
                operations,
                now);
        return operations.length();
    }

    /** The changes after one revision, up to and with another. */
    List<Change> between(long after, long last) {
        return sql.list(
                """
                SELECT revision, client, operations FROM revisions
                WHERE document_id = ? AND revision > ? AND revision <= ? ORDER BY revision""",
                row -> new Change(
                        row.getLong(1),
                        row.getString(2),
                        list(row.getString(3)).stream()
                                .map(data -> OperationData.operation((Props) requireNonNull(data)))
                                .toList()),
                documentId,
                after,
                last);
    }

    List<Operation> operations(long after, long last) {
        return between(after, last).stream()
                .flatMap(change -> change.operations().stream())
                .toList();
    }

    void remember(Batch batch, Answer answer) {
        batch.requestId()
                .ifPresent(id -> sql.update(
                        "INSERT INTO requests (document_id, client, id, revision, changed, results) VALUES (?, ?, ?, ?, ?, ?)",
                        documentId,
                        batch.client().orElse(""),
                        id,
                        answer.revision(),
                        answer.operations().isEmpty() ? 0 : 1,
                        Sql.json(answer.results())));
    }

    Optional<Answer> earlierAnswer(Batch batch) {
        return batch.requestId()
                .flatMap(id -> sql.first(
                        "SELECT revision, changed, results FROM requests WHERE document_id = ? AND client = ? AND id = ?",
                        row -> new Answer(
                                row.getLong(1),
                                list(row.getString(3)),
                                operations(row.getLong(1) - row.getInt(2), row.getLong(1))),
                        documentId,
                        batch.client().orElse(""),
                        id));
    }

    private static List<@Nullable Object> list(String json) {
        return Collections.unmodifiableList(new ArrayList<>((List<?>) requireNonNull(Json.read(json))));
    }
}

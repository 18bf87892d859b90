package dev.quoin.core.editor.session;

import dev.quoin.api.model.Document;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.history.History;
import dev.quoin.core.editor.input.Keyboard;
import dev.quoin.core.registry.RegistrySnapshot;

/** A client's transaction, with the undo steps that it makes. */
record Work(Client client, Transaction transaction, History history) {
    static Work begin(Client client, RegistrySnapshot snapshot, Document document) {
        Session session = client.session;
        var transaction =
                new Transaction(session.engine, client.editor, snapshot, document, client.cursor, session.log);
        return new Work(client, transaction, new History(transaction, client.stacks));
    }

    Keyboard keyboard() {
        return new Keyboard(transaction, history, client.pasteboard);
    }
}

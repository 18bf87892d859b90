package dev.quoin.core.spi;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Props;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Opens editors whose changes are stored before anyone sees them. */
@ProviderType
public interface Sessions {
    /** Where a document's changes go. */
    @FunctionalInterface
    interface Journal {
        /** Stores a change. If this throws, the change did not happen. */
        void commit(List<Operation> operations, Document before, Document after);
    }

    /** The first client of a document. What the registry converts on opening is a change like any other. */
    Editor open(Document document, Journal journal);

    /** As {@link Editor#execute}, with the positions in the arguments mapped over operations that came since. */
    @Nullable
    Object execute(Editor editor, String command, Props arguments, List<Operation> since);

    /**
     * Runs a batch, then {@code settled} with the batch's operations, still before the journal sees them and with no
     * other edit in between.
     */
    void batch(Editor editor, Runnable edits, Consumer<List<Operation>> settled);
}

package dev.quoin.core.spi.storage;

import dev.quoin.api.Subscription;
import dev.quoin.api.drops.ContentColor;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropFilters;
import dev.quoin.api.drops.DropTag;
import dev.quoin.api.files.FileReference;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.api.store.Page;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Drops and tags as they are stored, beside documents and files and in the same transactions. */
@ProviderType
public interface DropRecords {
    /** A stored tag. */
    record StoredTag(String id, String label, ContentColor color) implements DropTag {}

    /** The rows, for the length of one transaction. */
    interface Rows {
        Optional<Drop> find(String id);

        Page<Drop> list(DropFilters filters, int limit, @Nullable String after);

        /** Adds or replaces a drop, with its place in the search index and its hold on files and its document. */
        void put(Drop drop);

        void remove(Drop drop);

        /** Stores the document that a drop names. */
        void createDocument(Drop owner, Document content);

        /** The drops whose documents were edited after their Markdown was written. */
        List<Drop> stale();

        /** Notes that a drop's Markdown is that of a revision of its document. */
        void settle(String dropId, long revision);

        /** A file that has lost its last attachment is still found, until the transaction ends. */
        Optional<FileReference> file(String id);

        Optional<DropTag> tag(String id);

        List<DropTag> tags();

        void putTag(DropTag tag);

        void removeTag(String id);

        /** The number of the latest transaction that has left events for other nodes. */
        long lastEvents();

        /** The events of the transactions after that of this number, unless some are no longer kept. */
        Optional<List<Props>> eventsAfter(long number);

        void addEvents(List<Props> events);
    }

    <T> T read(Function<Rows, T> work);

    /** Commits all of the work or none of it. */
    <T> T write(Function<Rows, T> work);

    /** Calls a listener, which must not block, when a drop has become {@linkplain Rows#stale stale}. */
    Subscription whenStale(Runnable listener);

    /** Whether other nodes write too. */
    boolean isShared();

    /** Calls a listener, which must not block, when another node may have left events. */
    Subscription whenChangedElsewhere(Runnable listener);
}

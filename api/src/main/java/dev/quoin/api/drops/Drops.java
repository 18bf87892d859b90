package dev.quoin.api.drops;

import dev.quoin.api.Subscription;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.html.Html;
import dev.quoin.api.store.Page;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The host's drops: {@code drops.createFromDataInsert(DataInsert.of("text/plain", "Buy milk"))}.
 *
 * <p>Whatever returns has been committed, and a call that throws has changed nothing. Unknown ids and types and invalid
 * data throw a {@link DropException}. Maps are by id, and keep the order of the ids or files that were given.
 */
@ProviderType
public interface Drops {
    /** A drop, in the trash or not. */
    Optional<Drop> get(String id);

    /** Those of these drops that exist and pass the filters. */
    Map<String, Drop> get(Collection<String> ids, DropFilters filters);

    /** All that pass the filters, newest first. {@link #list} gives them a page at a time. */
    Map<String, Drop> getAll(DropFilters filters);

    /** Up to {@code limit} drops, newest first, after a page's {@link Page#next()}. */
    Page<Drop> list(DropFilters filters, int limit, @Nullable String after);

    Map<String, Drop> filter(Map<String, Drop> drops, DropFilters filters);

    /** What a drop was made from, if that was recent. */
    Optional<DataInsert> getDataInsert(String id);

    /** The inside of a drop's card, which is its plain text if its type is gone or fails. */
    Html render(Drop drop);

    /** Creates a drop with these fields, of which only the type is needed. */
    Drop create(DropChanges data);

    /** Has a type make a drop of the data, which may be {@link DataInsert#EMPTY}. */
    Drop createOfType(String type, DataInsert data);

    /** As {@link #createFromDataInsert(DataInsert, List)}, with all types in the order "registered first". */
    Map<String, Drop> createFromDataInsert(DataInsert data);

    /**
     * Makes one drop of the data, and one of each file, with the first of these types that accepts it. A
     * {@code multiFile} type takes all the files that it accepts, and a lone address goes by {@code domains} first.
     * Drops that were copied are duplicated.
     */
    Map<String, Drop> createFromDataInsert(DataInsert data, List<String> types);

    /** Makes copies, which share their originals' files and have documents of their own. */
    Map<String, Drop> duplicate(List<String> ids);

    /** Changes any of a drop's type, parents, Markdown, tags, files, colour and own fields. */
    Drop update(String id, DropChanges changes);

    /** Hands data to a drop's type. It does nothing if the type takes no inserts. */
    Drop insertData(String id, DataInsert data);

    /** Moves a drop to the trash. */
    Drop delete(String id);

    Drop restore(String id);

    /** Erases a drop with its document, and those of its files that nothing else uses. */
    Drop deletePermanently(String id);

    Drop addParents(String id, List<DropParent> parents);

    /** A drop that loses its last parent goes to the trash. */
    Drop removeParents(String id, List<DropParent> parents);

    Drop addTags(String id, List<String> tagIds);

    Drop removeTags(String id, List<String> tagIds);

    Drop addFiles(String id, List<String> fileIds);

    /** A file that loses its last attachment is deleted. */
    Drop removeFiles(String id, List<String> fileIds);

    Drop replaceFiles(String id, List<String> fileIds);

    /** Stores drops with their own ids and dates, over any of those ids. Their types need not be registered. */
    void load(List<Drop> drops);

    /** Erases every drop. */
    void clearDrops();

    /** Registers a type for code without a bundle, until the result is closed. */
    Subscription register(DropType type);

    /** Takes a type away. One from a bundle returns when that bundle next starts. */
    void unregister(String type);

    void clearRegisteredDropTypes();

    DropSpec getConfig(String type);

    /** In the order "registered first". */
    List<DropSpec> getRegisteredDropTypes();

    /** Those of these types that are registered. */
    List<DropSpec> getRegisteredDropTypes(Collection<String> types);

    /**
     * Calls a listener with each event of a class, or with all for {@code DropEvent.class}, in the order of their
     * commits. It must not block. If it throws, nothing else is harmed, and a bundle's listeners leave with it.
     */
    <E extends DropEvent> Subscription addEventListener(Class<E> event, Consumer<? super E> listener);

    /** The same as closing what {@link #addEventListener} returned. */
    <E extends DropEvent> void removeEventListener(Class<E> event, Consumer<? super E> listener);

    /** Calls the listener with what {@link #get(String)} gives, now and whenever that changes. */
    Subscription watch(String id, Consumer<Optional<Drop>> listener);

    /** Calls the listener with what {@link #get(Collection, DropFilters)} gives, now and whenever that changes. */
    Subscription watch(Collection<String> ids, DropFilters filters, Consumer<Map<String, Drop>> listener);
}

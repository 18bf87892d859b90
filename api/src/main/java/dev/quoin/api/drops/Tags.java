package dev.quoin.api.drops;

import dev.quoin.api.Subscription;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** The host's tags. An unknown id throws {@link DropException.UnknownTag}. */
@ProviderType
public interface Tags {
    DropTag create(String label, ContentColor color);

    DropTag get(String id);

    /** In the order of their labels. */
    List<DropTag> getAll();

    DropTag update(String id, String label, ContentColor color);

    /** Deletes a tag, and takes it off its drops with the events of {@link Drops#removeTags}. */
    DropTag delete(String id);

    /** Calls the listener with all tags, now and after each change to them. */
    Subscription watch(Consumer<List<DropTag>> listener);
}

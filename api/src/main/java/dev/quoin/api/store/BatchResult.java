package dev.quoin.api.store;

import dev.quoin.api.model.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** What a batch did. */
@ProviderType
public interface BatchResult {
    /** The document's revision afterwards. */
    long revision();

    /** Each command's result, as a JSON value. */
    List<@Nullable Object> results();

    List<Operation> operations();
}

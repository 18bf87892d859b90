package dev.quoin.api.store;

import dev.quoin.api.model.Operation;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The step from one revision to the next. */
@ProviderType
public interface StoredChange {
    /** The revision that it made. */
    long revision();

    /** The named client that made it. */
    Optional<String> client();

    List<Operation> operations();
}

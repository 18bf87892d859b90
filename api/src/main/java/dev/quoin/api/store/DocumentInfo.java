package dev.quoin.api.store;

import java.time.Instant;
import org.osgi.annotation.versioning.ProviderType;

/** What is known of a stored document besides its content. */
@ProviderType
public interface DocumentInfo {
    String id();

    String title();

    /** 1 when created, and one more with each change. */
    long revision();

    Instant createdAt();

    Instant updatedAt();
}

package dev.quoin.api;

import org.osgi.annotation.versioning.ProviderType;

/** A listener or registration that lasts until it is closed. Closing twice is harmless. */
@ProviderType
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}

package dev.quoin.api.drops;

import org.osgi.annotation.versioning.ProviderType;

/** A label that drops share. */
@ProviderType
public interface DropTag {
    String id();

    String label();

    ContentColor color();
}

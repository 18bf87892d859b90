package dev.quoin.api.registry;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A spec in the registry, and where it is from.
 *
 * @param <S> the kind of spec
 */
@ProviderType
public interface Registered<S> {
    S spec();

    /** The symbolic name of the bundle that provides it, or a made-up name for code without one. */
    String provider();
}

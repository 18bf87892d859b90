package dev.quoin.api.registry;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A spec in the registry, with the one way to call its code.
 *
 * @param <S> the kind of spec
 */
@ProviderType
public interface Registered<S> {
    S spec();

    /** The symbolic name of the bundle that provides it, or a made-up name for code without one. */
    String provider();

    /**
     * Runs the provider's code. Whatever that throws is logged once, listed with the bundle, and thrown on as a
     * {@link dev.quoin.api.QuoinException}, which is also how a null result ends.
     *
     * @param task what the code does, for the log: "render"
     */
    <R> R call(String task, Supplier<R> code);

    /** As {@link #call}, where a failure or a null result gives nothing. */
    <R> Optional<R> attempt(String task, Supplier<@Nullable R> code);
}

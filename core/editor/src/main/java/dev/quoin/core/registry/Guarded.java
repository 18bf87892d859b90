package dev.quoin.core.registry;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.spi.Guard;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one place where plugin code is called. */
record Guarded<S>(S spec, String name, String provider, Faults faults) implements Registered<S>, Guard {
    @Override
    public <R> R call(String task, Supplier<R> code) {
        try {
            return requireNonNull(code.get(), "it returned null");
        } catch (QuoinException refusal) {
            // The plugin, or the editor on its behalf, turned down the request in words meant for the caller.
            throw refusal;
        } catch (Throwable failure) {
            throw faults.report(provider, name + "'s " + task, failure);
        }
    }

    @Override
    public <R> Optional<R> attempt(String task, Supplier<@Nullable R> code) {
        try {
            return Optional.ofNullable(code.get());
        } catch (Throwable failure) {
            faults.report(provider, name + "'s " + task, failure);
            return Optional.empty();
        }
    }
}

package dev.quoin.core.registry;

import java.util.Optional;

/** What the container knows of providers that run, but lack something that a part of them needs. */
public interface Waits {
    /** What a provider waits for, such as "the service com.example.Rates". */
    Optional<String> awaitedBy(String provider);

    /** The same for a message, where the answer may be a moment old. */
    default Optional<String> latelyAwaitedBy(String provider) {
        return awaitedBy(provider);
    }
}

package dev.quoin.core.registry;

import java.time.Duration;

/** Stands for a call that has not returned, with the stack of its thread. */
final class Hang extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Hang(Duration waited, StackTraceElement[] where) {
        super("it did not return within " + waited.toSeconds() + " s");
        setStackTrace(where);
    }
}

package dev.quoin.api.model;

import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** Makes the ids of blocks and elements. */
public final class Ids {
    private Ids() {}

    /** A random UUID. Ids are not secrets, so this spares a secure generator's cost, which rivals parsing's. */
    public static String next() {
        var random = ThreadLocalRandom.current();
        long high = (random.nextLong() & ~0xF000L) | 0x4000L;
        long low = (random.nextLong() >>> 2) | Long.MIN_VALUE;
        return new UUID(high, low).toString();
    }
}

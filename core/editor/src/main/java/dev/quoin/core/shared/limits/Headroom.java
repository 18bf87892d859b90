package dev.quoin.core.shared.limits;

import dev.quoin.api.QuoinException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * Stops work on a large input before it fills the heap. An {@link OutOfMemoryError} could strike any thread, and this
 * strikes only the one that is taking the memory.
 */
public final class Headroom {
    private static final int STEPS_BETWEEN_LOOKS = 1 << 12;

    /** Above the first share of the heap, garbage is collected. If more than the second is left, the heap is full. */
    private static final double SUSPECT = 0.93;

    private static final double FULL = 0.86;

    private Headroom() {}

    /** Takes the number of things made so far, and looks at the heap after every few thousand. */
    public static void step(int count) {
        if (count % STEPS_BETWEEN_LOOKS == STEPS_BETWEEN_LOOKS - 1) {
            require(0);
        }
    }

    /** Throws unless there is room for this many bytes more. */
    public static void require(long bytes) {
        if (!hasRoomFor(bytes)) {
            throw exhausted();
        }
    }

    public static boolean hasRoomFor(long bytes) {
        if (shareWith(bytes) <= SUSPECT) {
            return true;
        }
        System.gc();
        return shareWith(bytes) <= FULL;
    }

    public static QuoinException exhausted() {
        return new QuoinException(
                QuoinException.Kind.TOO_LARGE,
                "this needs more memory than is free in a heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB; JAVA_OPTS=-Xmx… gives Quoin more");
    }

    /** Feeds a parser that has no other place for such a look. */
    public static Reader reader(String text) {
        return new StringReader(text) {
            private int sinceLook;

            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                sinceLook += count;
                if (sinceLook >= STEPS_BETWEEN_LOOKS * 8) {
                    sinceLook = 0;
                    require(0);
                }
                return count;
            }
        };
    }

    private static double shareWith(long bytes) {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory() + bytes) / runtime.maxMemory();
    }
}

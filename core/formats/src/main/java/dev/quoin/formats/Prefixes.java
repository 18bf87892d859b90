package dev.quoin.formats;

import java.util.function.Consumer;

/**
 * The beginnings of a text that has a great many lines or tags. A parser builds its whole tree before the blocks can be
 * counted, so reading these first refuses millions of blocks by name, and soon.
 */
final class Prefixes {
    /** About what a line or a tag takes in a parser's tree and as a block, in bytes. */
    private static final int COST = 400;

    /** However large the heap, this many lines or tags for each block allowed are suspect. */
    private static final int SUSPECT = 16;

    private Prefixes() {}

    static void tryEach(String text, char mark, long mostBlocks, Consumer<String> read) {
        long affordable =
                Math.min(Runtime.getRuntime().maxMemory() / COST, Math.min(mostBlocks, Integer.MAX_VALUE) * SUSPECT);
        long marks = text.length() <= affordable
                ? 0
                : text.chars().filter(c -> c == mark).count();
        int end = 0;
        long seen = 0;
        for (long wanted = mostBlocks + mostBlocks / 50 + 2; marks > affordable && wanted < marks; wanted *= 2) {
            for (; seen < wanted; seen++) {
                end = text.indexOf(mark, end) + 1;
            }
            read.accept(text.substring(0, end - 1));
        }
    }
}

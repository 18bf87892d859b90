package dev.quoin.core.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What two versions of a line have in common: their start, their end, and the longer phrases between. */
public final class CommonText {
    /** Anything shorter is likely to be in both by chance. */
    private static final int SHORTEST_PHRASE = 4;

    private static final int DEEPEST = 32;

    /** A stretch that is in both. */
    public record Match(int before, int after, int length) {}

    private final String before;
    private final String after;
    private final List<Match> matches = new ArrayList<>();

    private CommonText(String before, String after) {
        this.before = before;
        this.after = after;
    }

    /** The matches in order. None ends inside a surrogate pair. */
    public static List<Match> of(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int prefix = 0;
        while (prefix < shorter && before.charAt(prefix) == after.charAt(prefix)) {
            prefix++;
        }
        int suffix = 0;
        while (suffix < shorter - prefix
                && before.charAt(before.length() - 1 - suffix) == after.charAt(after.length() - 1 - suffix)) {
            suffix++;
        }
        var common = new CommonText(before, after);
        common.add(new Match(0, 0, prefix));
        common.between(prefix, before.length() - suffix, prefix, after.length() - suffix, 0);
        common.add(new Match(before.length() - suffix, after.length() - suffix, suffix));
        return common.matches;
    }

    private void between(int oldStart, int oldEnd, int newStart, int newEnd, int depth) {
        if (depth == DEEPEST || Math.min(oldEnd - oldStart, newEnd - newStart) < SHORTEST_PHRASE) {
            return;
        }
        Match longest = longest(oldStart, oldEnd, newStart, newEnd);
        if (longest.length() > 0) {
            between(oldStart, longest.before(), newStart, longest.after(), depth + 1);
            add(longest);
            between(longest.before() + longest.length(), oldEnd, longest.after() + longest.length(), newEnd, depth + 1);
        }
    }

    /** A long match, found in linear time; not always the longest. */
    private Match longest(int oldStart, int oldEnd, int newStart, int newEnd) {
        Map<String, Integer> phrases = new HashMap<>();
        for (int at = oldEnd - SHORTEST_PHRASE; at >= oldStart; at--) {
            phrases.put(before.substring(at, at + SHORTEST_PHRASE), at);
        }
        var best = new Match(0, 0, 0);
        int at = newStart;
        while (at + SHORTEST_PHRASE <= newEnd) {
            Integer found = phrases.get(after.substring(at, at + SHORTEST_PHRASE));
            int length = 0;
            while (found != null
                    && found + length < oldEnd
                    && at + length < newEnd
                    && before.charAt(found + length) == after.charAt(at + length)) {
                length++;
            }
            if (found != null && length > best.length()) {
                best = new Match(found, at, length);
            }
            at += Math.max(1, length);
        }
        return best;
    }

    private void add(Match match) {
        if (match.length() > 0) {
            int head = Character.isLowSurrogate(before.charAt(match.before())) ? 1 : 0;
            int tail = Character.isHighSurrogate(before.charAt(match.before() + match.length() - 1)) ? 1 : 0;
            if (match.length() > head + tail) {
                matches.add(new Match(match.before() + head, match.after() + head, match.length() - head - tail));
            }
        }
    }
}

package dev.quoin.core.editor.weave;

import java.util.ArrayList;
import java.util.List;

/**
 * Neighbours by birth: units of text, or places of elements or blocks.
 *
 * @param start the offset in all that has this origin; -1 for the head of the line with this key
 */
public record Span(Key origin, int start, int length) {
    public Span part(int from, int to) {
        return new Span(origin, start + from, to - from);
    }

    boolean contains(Span unit) {
        return origin.equals(unit.origin) && start <= unit.start && unit.start < start + length;
    }

    public Span last() {
        return part(length - 1, length);
    }

    /** A stretch of several spans, as if they were one. */
    static List<Span> slice(List<Span> spans, int from, int to) {
        List<Span> parts = new ArrayList<>();
        int start = 0;
        for (Span span : spans) {
            if (Math.max(from, start) < Math.min(to, start + span.length)) {
                parts.add(span.part(Math.max(from - start, 0), Math.min(to - start, span.length)));
            }
            start += span.length;
        }
        return parts;
    }
}

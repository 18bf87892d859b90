package dev.quoin.core.editor;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/**
 * One thing that a transaction did to its client's stacks, from which another node does the same to its copy of them.
 *
 * @param end how many of the transaction's operations came up to here
 * @param detail for an edit, the time of its last key, or 0 if it was no typing; else how many steps left the stack
 */
record StepNote(Kind kind, int end, long detail) {
    enum Kind {
        EDIT,
        /** Typing that joined the step before it. */
        MORE,
        UNDO,
        REDO
    }

    static String format(List<StepNote> notes) {
        var text = new StringJoiner(" ");
        notes.forEach(note -> text.add(note.kind + ":" + note.end + ":" + note.detail));
        return text.toString();
    }

    static List<StepNote> parse(String text) {
        return Arrays.stream(text.split(" "))
                .filter(note -> !note.isEmpty())
                .map(note -> note.split(":"))
                .map(parts ->
                        new StepNote(Kind.valueOf(parts[0]), Integer.parseInt(parts[1]), Long.parseLong(parts[2])))
                .toList();
    }
}

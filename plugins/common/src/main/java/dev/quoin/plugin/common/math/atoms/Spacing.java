package dev.quoin.plugin.common.math.atoms;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Sets the space around operators where TeX's differs from what a browser would give them. */
public final class Spacing {
    private static final String THIN = "0.1667em";
    private static final Set<Atom.Kind> OPERANDS = Set.of(Atom.Kind.ORDINARY, Atom.Kind.CLOSE);
    private static final Set<Atom.Kind> NOT_AFTER_A_BINARY =
            Set.of(Atom.Kind.RELATION, Atom.Kind.CLOSE, Atom.Kind.PUNCTUATION, Atom.Kind.SPACE);

    private Spacing() {}

    /** A tight row, as in a script, has no space around signs. */
    public static Tag row(List<Atom> atoms, boolean tight) {
        Atom.Kind[] after = new Atom.Kind[atoms.size()];
        Atom.Kind following = Atom.Kind.SPACE;
        for (int i = atoms.size() - 1; i >= 0; i--) {
            after[i] = following;
            following = atoms.get(i).kind() == Atom.Kind.SPACE
                    ? following
                    : atoms.get(i).kind();
        }
        List<Tag> spaced = new ArrayList<>();
        Atom.Kind before = Atom.Kind.SPACE;
        for (int i = 0; i < atoms.size(); i++) {
            Atom atom = atoms.get(i);
            spaced.add(between(before, atom, after[i], tight).markup());
            before = atom.kind() == Atom.Kind.SPACE ? before : atom.kind();
        }
        return tag("mrow").add(spaced);
    }

    /** {@code SPACE} stands for the row's edge. */
    private static Atom between(Atom.Kind before, Atom atom, Atom.Kind after, boolean tight) {
        boolean alone = before == Atom.Kind.SPACE && after == Atom.Kind.SPACE;
        return switch (atom.kind()) {
            case BINARY ->
                tight || !OPERANDS.contains(before) || NOT_AFTER_A_BINARY.contains(after)
                        ? around(atom, "0", "0")
                        : infix(atom);
            case RELATION, PUNCTUATION -> tight || alone ? around(atom, "0", "0") : infix(atom);
            case FUNCTION ->
                around(
                        atom,
                        OPERANDS.contains(before) || before == Atom.Kind.FUNCTION ? THIN : "0",
                        after == Atom.Kind.ORDINARY ? THIN : "0");
            default -> atom;
        };
    }

    /** Chromium takes a sign that carries scripts for a prefix, since it is the first in its parent. */
    private static Atom infix(Atom atom) {
        String room = atom.kind() == Atom.Kind.PUNCTUATION ? THIN : roomFor(atom.kind());
        return atom.markup().name().equals("mo") ? atom : around(atom, room, room);
    }

    /** The space on each side of a sign. */
    public static String roomFor(Atom.Kind kind) {
        return kind == Atom.Kind.RELATION ? "0.2778em" : kind == Atom.Kind.BINARY ? "0.2222em" : "0";
    }

    public static Atom around(Atom atom, String left, String right) {
        return atom.mapOperator(operator -> operator.attr("lspace", left).attr("rspace", right));
    }
}

package dev.quoin.core.diff;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Text;
import java.util.List;

/** Carries out a {@link TextPlan}: deletions, then moves, then insertions, then formatting. */
final class TextSteps {
    private final String blockId;
    private final List<Operation> operations;

    TextSteps(String blockId, List<Operation> operations) {
        this.blockId = blockId;
        this.operations = operations;
    }

    void delete(Twig line) {
        for (int i = line.parts.size() - 1; i >= 0; i--) {
            TextPlan.Part part = line.parts.get(i);
            if (part.home == null) {
                splice(line, part.at, part.at + part.length, Inlines.EMPTY);
                line.parts.remove(i);
            }
        }
    }

    void move(TextPlan.Part part) {
        Twig from = part.line;
        Twig to = requireNonNull(part.home);
        int index = from.parts.indexOf(part);
        int start = offset(from, index);
        int place = to.parts.size();
        while (place > 0 && (to.parts.get(place - 1).home != to || to.parts.get(place - 1).homeAt > part.homeAt)) {
            place--;
        }
        move(from, start, part.length, to, offset(to, place));
        from.parts.remove(index);
        to.parts.add(place, part);
    }

    /** Makes several lines of one, or one of several. Empty lines move too, for the sake of what has been deleted in them. */
    void reflow(List<Twig> oldLines, List<Twig> newLines) {
        Twig first = oldLines.get(0);
        for (int i = newLines.size() - 1; i > 0; i--) {
            int length = newLines.get(i).wantedUnits().length();
            int start = Inlines.length(first.content) - length;
            move(first, start, length, newLines.get(i), 0);
            splice(first, start - 1, start, Inlines.EMPTY);
        }
        Twig target = newLines.get(0);
        for (Twig line : oldLines) {
            int end = Inlines.length(target.content);
            splice(target, end, end, line == first ? Inlines.EMPTY : List.of(Text.of("\n")));
            move(line, 0, Inlines.length(line.content), target, Inlines.length(target.content));
        }
    }

    private void move(Twig from, int start, int length, Twig to, int at) {
        normalize(from);
        normalize(to);
        operations.add(new Operation.MoveText(point(from, start), length, point(to, at)));
        to.content = Inlines.splice(to.content, at, at, Inlines.slice(from.content, start, start + length));
        from.content = Inlines.splice(from.content, start, start + length, Inlines.EMPTY);
    }

    void insert(Twig line, List<Node> wanted) {
        int done = 0;
        for (TextPlan.Part part : line.parts) {
            splice(line, done, done, Inlines.slice(wanted, done, part.homeAt));
            done = part.homeAt + part.length;
        }
        splice(line, done, done, Inlines.slice(wanted, done));
    }

    void format(Twig line, List<Node> wanted) {
        List<Node> normal = Inlines.normalize(wanted);
        if (!normal.equals(Inlines.normalize(line.content))) {
            normalize(line);
            operations.add(new Operation.FormatText(point(line, 0), line.content, normal));
            line.content = normal;
        }
    }

    private void splice(Twig line, int from, int to, List<Node> inserted) {
        if (from < to || !Inlines.isEmpty(inserted)) {
            normalize(line);
            operations.add(
                    new Operation.ReplaceText(point(line, from), Inlines.slice(line.content, from, to), inserted));
            line.content = Inlines.splice(line.content, from, to, inserted);
        }
    }

    /** An edit's inverse is exact only for a line in normal form. */
    private void normalize(Twig line) {
        List<Node> normal = Inlines.normalize(line.content);
        if (!normal.equals(line.content)) {
            operations.add(new Operation.FormatText(point(line, 0), line.content, normal));
            line.content = normal;
        }
    }

    private static int offset(Twig line, int index) {
        return line.parts.subList(0, index).stream()
                .mapToInt(part -> part.length)
                .sum();
    }

    private Point point(Twig line, int offset) {
        return new Point(blockId, line.path(), offset);
    }
}

package dev.quoin.core.shared.content;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A stretch of a line that is the same throughout.
 *
 * @param leaf a text or an atom
 * @param wrappers the inline elements around it, without their children, the outermost first
 */
public record Run(Node leaf, List<Element> wrappers) {
    /** Cuts versions of one stretch, of equal length, at the same places, and makes one run of each set. */
    public static List<Node> zip(List<List<Node>> versions, Function<List<Run>, Run> combine) {
        List<Deque<Run>> rests = new ArrayList<>();
        for (List<Node> version : versions) {
            Deque<Run> runs = new ArrayDeque<>();
            collect(version, List.of(), runs);
            rests.add(runs);
        }
        List<Node> result = new ArrayList<>();
        while (rests.stream().noneMatch(Deque::isEmpty)) {
            int length = rests.stream()
                    .mapToInt(rest -> Inlines.length(rest.getFirst().leaf))
                    .min()
                    .orElseThrow();
            result.add(
                    combine.apply(rests.stream().map(rest -> take(rest, length)).toList())
                            .node());
        }
        return Inlines.normalize(result);
    }

    public Props marks() {
        return Inlines.marks(leaf);
    }

    public Run withMarks(Props marks) {
        if (marks.equals(marks())) {
            return this;
        }
        return new Run(
                leaf instanceof Text text
                        ? new Text(text.text(), marks)
                        : Inlines.mapMarks(List.of(leaf), old -> marks).get(1),
                wrappers);
    }

    private Node node() {
        Node node = leaf;
        for (int i = wrappers.size() - 1; i >= 0; i--) {
            node = wrappers.get(i).withChildren(List.of(node));
        }
        return node;
    }

    private static void collect(List<Node> nodes, List<Element> wrappers, Deque<Run> runs) {
        for (Node node : nodes) {
            if (node instanceof Element element && !Inlines.isAtom(element)) {
                collect(
                        element.children(),
                        Stream.concat(wrappers.stream(), Stream.of(element.withChildren(List.of())))
                                .toList(),
                        runs);
            } else if (Inlines.length(node) > 0) {
                runs.add(new Run(node, wrappers));
            }
        }
    }

    private static Run take(Deque<Run> runs, int length) {
        Run run = runs.removeFirst();
        if (run.leaf instanceof Text text && text.text().length() > length) {
            runs.addFirst(new Run(new Text(text.text().substring(length), text.marks()), run.wrappers));
            return new Run(new Text(text.text().substring(0, length), text.marks()), run.wrappers);
        }
        return run;
    }
}

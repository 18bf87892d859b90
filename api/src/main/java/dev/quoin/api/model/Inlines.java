package dev.quoin.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Treats the children of a text element as one string of units.
 *
 * <p>A UTF-16 unit counts one, an inline element such as a link counts as its content, and an <i>atom</i> (an inline
 * element with no editable text) counts one. Results are in normal form: they start and end with text, inline elements
 * have text between them, and neighbours with equal marks are one run. A link that is sliced keeps its id in each
 * piece, and such pieces join again, which is what makes every text edit exactly invertible.
 */
public final class Inlines {
    /** No content, in normal form. */
    public static final List<Node> EMPTY = List.of(Text.EMPTY);

    /** Stands for an atom in {@link #units}. */
    public static final char ATOM = '\uFFFC';

    private Inlines() {}

    public static boolean isAtom(Element element) {
        return element.storedText().isPresent()
                || element.nodeType().filter(NodeType::isVoid).isPresent()
                || isEmpty(element.children());
    }

    public static boolean isEmpty(List<? extends Node> nodes) {
        for (Node node : nodes) {
            if (!(node instanceof Text text) || !text.text().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    public static int length(Node node) {
        if (node instanceof Element element) {
            return isAtom(element) ? 1 : length(element.children());
        }
        return node.plainText().length();
    }

    public static int length(List<? extends Node> nodes) {
        int length = 0;
        for (Node node : nodes) {
            length += length(node);
        }
        return length;
    }

    /** The text as read, with each atom's plain text. */
    public static String plainText(List<? extends Node> nodes) {
        if (nodes.size() == 1) {
            return nodes.get(0).plainText();
        }
        var text = new StringBuilder();
        nodes.forEach(node -> text.append(node.plainText()));
        return text.toString();
    }

    /** The text as offsets count it, with {@link #ATOM} for each atom. */
    public static String units(List<? extends Node> nodes) {
        if (nodes.size() == 1 && nodes.get(0) instanceof Text only) {
            return only.text();
        }
        var units = new StringBuilder();
        for (Node node : nodes) {
            if (node instanceof Element element) {
                units.append(isAtom(element) ? String.valueOf(ATOM) : units(element.children()));
            } else {
                units.append(node.plainText());
            }
        }
        return units.toString();
    }

    /** The units from {@code from} up to {@code to}; offsets past the end are cut short. */
    public static List<Node> slice(List<? extends Node> nodes, int from, int to) {
        List<Node> pieces = new ArrayList<>();
        int start = 0;
        for (Node node : nodes) {
            int length = length(node);
            int first = Math.max(from - start, 0);
            int last = Math.min(to - start, length);
            if (first < last) {
                pieces.add(last - first == length ? node : part(node, first, last));
            }
            start += length;
        }
        return normalize(pieces);
    }

    /** The units from {@code from} to the end. */
    public static List<Node> slice(List<? extends Node> nodes, int from) {
        return slice(nodes, from, Integer.MAX_VALUE);
    }

    /** The nodes with the units from {@code from} up to {@code to} replaced. */
    public static List<Node> splice(List<? extends Node> nodes, int from, int to, List<? extends Node> replacement) {
        List<Node> joined = new ArrayList<>(slice(nodes, 0, from));
        joined.addAll(replacement);
        joined.addAll(slice(nodes, to));
        return normalize(joined);
    }

    public static List<Node> normalize(List<? extends Node> nodes) {
        if (nodes.size() == 1
                && nodes.get(0) instanceof Text only
                && !only.text().isEmpty()) {
            return List.copyOf(nodes);
        }
        List<Node> normal = new ArrayList<>(nodes.size() + 2);
        int next = 0;
        while (next < nodes.size()) {
            Node node = nodes.get(next);
            if (node instanceof Element element) {
                addElement(normal, element);
                next++;
            } else {
                next = node.plainText().isEmpty() ? next + 1 : addRun(normal, nodes, next);
            }
        }
        if (!endsWithText(normal)) {
            normal.add(Text.EMPTY);
        }
        return List.copyOf(normal);
    }

    /** The nodes with the marks of every run changed. An atom keeps its marks on its own empty run. */
    public static List<Node> mapMarks(List<? extends Node> nodes, UnaryOperator<Props> change) {
        return normalize(nodes.stream().map(node -> withMarks(node, change)).toList());
    }

    /** The marks of a run or an atom. */
    public static Props marks(Node node) {
        if (node instanceof Element element) {
            return element.children().isEmpty()
                    ? Props.EMPTY
                    : marks(element.children().get(0));
        }
        return ((Text) node).marks();
    }

    /** The runs that have text, and the atoms, in order, from inside links too. */
    public static List<Node> leaves(List<? extends Node> nodes) {
        List<Node> leaves = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Element element && !isAtom(element)) {
                leaves.addAll(leaves(element.children()));
            } else if (length(node) > 0) {
                leaves.add(node);
            }
        }
        return leaves;
    }

    /** Elements that have no {@code nodeType} are taken to be inline when they stand beside text. */
    static boolean flowsAsText(List<Node> children) {
        for (Node child : children) {
            if (!(child instanceof Element element) || element.isInline()) {
                return true;
            }
            if (element.nodeType().isPresent()) {
                return false;
            }
        }
        return false;
    }

    private static Node withMarks(Node node, UnaryOperator<Props> change) {
        if (node instanceof Element element) {
            List<Node> children = element.children().isEmpty() ? EMPTY : element.children();
            return element.withChildren(
                    children.stream().map(child -> withMarks(child, change)).toList());
        }
        return new Text(node.plainText(), change.apply(marks(node)));
    }

    private static Node part(Node node, int from, int to) {
        return node instanceof Element element
                ? element.withChildren(slice(element.children(), from, to))
                : new Text(node.plainText().substring(from, to), marks(node));
    }

    private static int addRun(List<Node> normal, List<? extends Node> nodes, int start) {
        Text first = (Text) nodes.get(start);
        StringBuilder joined = null;
        int next = start + 1;
        while (next < nodes.size()
                && nodes.get(next) instanceof Text text
                && (text.text().isEmpty() || text.marks().equals(first.marks()))) {
            joined = (joined == null ? new StringBuilder(first.text()) : joined).append(text.text());
            next++;
        }
        normal.add(joined == null ? first : new Text(joined.toString(), first.marks()));
        return next;
    }

    private static void addElement(List<Node> normal, Element element) {
        boolean atom = isAtom(element);
        int last = normal.size() - 1;
        if (!atom
                && last >= 0
                && normal.get(last) instanceof Element previous
                && previous.equalsIgnoringChildren(element)
                && !isAtom(previous)) {
            List<Node> both = new ArrayList<>(previous.children());
            both.addAll(element.children());
            normal.set(last, previous.withChildren(normalize(both)));
            return;
        }
        if (!endsWithText(normal)) {
            normal.add(Text.EMPTY);
        }
        normal.add(atom ? element : element.withChildren(normalize(element.children())));
    }

    private static boolean endsWithText(List<Node> nodes) {
        return !nodes.isEmpty() && nodes.get(nodes.size() - 1) instanceof Text;
    }
}

package dev.quoin.core.editor.change;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.editor.Edge;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds, checks and orders points. A <i>line</i> is an element that a point can be in: a text or void element. */
public final class Positions {
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** Longer than any emoji, and a multiple of a flag's four units, so that a run of flags pairs up as it should. */
    private static final int GRAPHEME_WINDOW = 128;

    /** A stretch of one line. */
    public record Segment(Point start, int end, Element line) {
        public List<Node> content() {
            return Inlines.slice(line.children(), start.offset(), end);
        }

        public boolean isEmpty() {
            return start.offset() == end;
        }
    }

    private Positions() {}

    static List<ElementEntry> lines(Block block) {
        List<ElementEntry> lines = new ArrayList<>();
        collect(block.value(), NodePath.TOP, lines);
        return lines;
    }

    private static void collect(List<? extends Node> nodes, NodePath parent, List<ElementEntry> lines) {
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Element element) {
                if (element.holdsText()) {
                    lines.add(new ElementEntry(element, parent.child(i)));
                } else {
                    collect(element.children(), parent.child(i), lines);
                }
            }
        }
    }

    public static Point edge(Block block, Edge edge) {
        return edge(block, NodePath.of(edge == Edge.START ? 0 : block.value().size() - 1), edge);
    }

    /** The first or last point inside the element at a path. */
    public static Point edge(Block block, NodePath path, Edge edge) {
        Element element = block.get(path);
        if (element.holdsText()) {
            return new Point(block.id(), path, edge == Edge.START ? 0 : Inlines.length(element.children()));
        }
        return edge(
                block, path.child(edge == Edge.START ? 0 : element.children().size() - 1), edge);
    }

    /** From the first point of a block to its last. */
    public static Range extent(Block block) {
        return new Range(edge(block, Edge.START), edge(block, Edge.END));
    }

    /** From the first point inside the element at a path to the last. */
    public static Range extent(Block block, NodePath path) {
        return new Range(edge(block, path, Edge.START), edge(block, path, Edge.END));
    }

    public static boolean isLine(Block block, NodePath path) {
        return block.find(path).filter(Element::holdsText).isPresent()
                && (path.length() == 1 || !block.get(path.parent()).holdsText());
    }

    /** The line that a point is in, or an error that says what is wrong with the point. */
    static Element line(Document document, Point point) {
        Block block = document.get(point.blockId());
        Element line = block.get(point.path());
        if (!isLine(block, point.path())) {
            throw invalid("the " + line.type() + " at path " + point.path() + " of block " + block.id()
                    + " is not a text element");
        }
        String units = Inlines.units(line.children());
        if (point.offset() > units.length()) {
            throw invalid("the offset " + point.offset() + " is past the end of the text in block " + block.id()
                    + ", which is " + units.length() + " long");
        }
        if (splitsPair(units, point.offset())) {
            throw invalid(
                    "the offset " + point.offset() + " in block " + block.id() + " is in the middle of a character");
        }
        return line;
    }

    public static boolean splitsPair(String units, int offset) {
        return offset > 0
                && offset < units.length()
                && Character.isSurrogatePair(units.charAt(offset - 1), units.charAt(offset));
    }

    /** The point itself if it exists, or else a place near it, or near the index that its block had. */
    public static Point nearest(Document document, Point point, int index) {
        Block block = document.find(point.blockId()).orElse(null);
        if (block == null) {
            return index > 0
                    ? edge(document.get(Math.min(index, document.size()) - 1), Edge.END)
                    : edge(document.get(0), Edge.START);
        }
        if (isLine(block, point.path())) {
            String units = Inlines.units(block.get(point.path()).children());
            int offset = Math.min(point.offset(), units.length());
            return point.at(splitsPair(units, offset) ? offset - 1 : offset);
        }
        return lines(block).stream()
                .filter(line -> line.path().compareTo(point.path()) >= 0)
                .findFirst()
                .map(line -> new Point(block.id(), line.path(), 0))
                .orElseGet(() -> edge(block, Edge.END));
    }

    /** The range checked, with its earlier point as the anchor. */
    public static Range ordered(Document document, Range range) {
        line(document, range.anchor());
        line(document, range.focus());
        return order(document).compare(range.anchor(), range.focus()) <= 0
                ? range
                : new Range(range.focus(), range.anchor());
    }

    static Comparator<Point> order(Document document) {
        return Comparator.<Point>comparingInt(point -> document.indexOf(point.blockId()))
                .thenComparing(Point::path)
                .thenComparingInt(Point::offset);
    }

    /** The part of each line that a range covers, in order. */
    public static List<Segment> segments(Document document, Range any) {
        Range range = ordered(document, any);
        Point start = range.anchor();
        Point end = range.focus();
        if (start.inSameElement(end)) {
            return List.of(new Segment(start, end.offset(), line(document, start)));
        }
        List<Segment> segments = new ArrayList<>();
        for (Block block : blocks(document, range)) {
            for (ElementEntry line : lines(block)) {
                var at = new Point(block.id(), line.path(), 0);
                boolean outside = (block.id().equals(start.blockId())
                                && line.path().compareTo(start.path()) < 0)
                        || (block.id().equals(end.blockId()) && line.path().compareTo(end.path()) > 0);
                if (!outside) {
                    segments.add(new Segment(
                            at.inSameElement(start) ? start : at,
                            at.inSameElement(end)
                                    ? end.offset()
                                    : Inlines.length(line.element().children()),
                            line.element()));
                }
            }
        }
        return segments;
    }

    /** The blocks that a range touches, in order. */
    public static List<Block> blocks(Document document, Range range) {
        int one = document.indexOf(range.anchor().blockId());
        int other = document.indexOf(range.focus().blockId());
        return IntStream.rangeClosed(Math.min(one, other), Math.max(one, other))
                .mapToObj(document::get)
                .toList();
    }

    /** The near end of the line before (-1) or after (+1) a point's, in its block or the next. */
    public static Optional<Point> neighbour(Document document, Point point, int direction) {
        Block block = document.get(point.blockId());
        Edge near = direction < 0 ? Edge.END : Edge.START;
        for (NodePath path = point.path(); !path.isTop(); path = path.parent()) {
            int sibling = path.last() + direction;
            if (sibling >= 0 && block.find(path.parent().child(sibling)).isPresent()) {
                return Optional.of(edge(block, path.parent().child(sibling), near));
            }
        }
        int index = document.indexOf(block.id()) + direction;
        return index < 0 || index >= document.size() ? Optional.empty() : Optional.of(edge(document.get(index), near));
    }

    /** The offset one whole character, as a person counts them, before (-1) or after (+1) another. */
    public static int step(Element line, int offset, int direction) {
        String units = Inlines.units(line.children());
        Matcher graphemes = GRAPHEME.matcher(units);
        if (direction > 0) {
            return graphemes.find(offset) ? graphemes.end() : offset;
        }
        return graphemes
                .region(Math.max(0, offset - GRAPHEME_WINDOW), offset)
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(offset);
    }
}

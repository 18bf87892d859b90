package dev.quoin.core.editor.edits;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.editor.Edge;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Operation.FormatText;
import dev.quoin.api.model.Operation.MoveText;
import dev.quoin.api.model.Operation.ReplaceText;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.shared.content.OrphanData;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Edits to text. Every one of them starts from a line in normal form, which makes its inverse exact. */
public final class TextEdits {
    private final Transaction transaction;

    public TextEdits(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Replaces the units from a point up to {@code end}. */
    public void splice(Point at, int end, List<Node> inserted) {
        if (at.offset() < end || !Inlines.isEmpty(inserted)) {
            transaction.apply(
                    new ReplaceText(at, Inlines.slice(transaction.normalLine(at), at.offset(), end), inserted));
        }
    }

    void format(Point at, int end, UnaryOperator<List<Node>> change) {
        List<Node> shown = Inlines.slice(transaction.line(at).children(), at.offset(), end);
        if (!Inlines.normalize(change.apply(shown)).equals(shown)) {
            List<Node> before = Inlines.slice(transaction.normalLine(at), at.offset(), end);
            transaction.apply(new FormatText(at, before, Inlines.normalize(change.apply(before))));
        }
    }

    /** Moves the rest of a line to the end of another. */
    public void moveRest(Point from, Point to) {
        transaction.normalLine(to);
        if (Inlines.length(transaction.normalLine(from)) > from.offset()) {
            var orphans = new OrphanEdits(transaction);
            orphans.displace(to);
            if (from.offset() == 0) {
                orphans.displace(from);
            }
        }
        endInlineAt(from);
        if (transaction.types().isVerbatim(transaction.line(to))) {
            transaction.rewrite(
                    transaction.block(from.blockId()).update(from.path(), line -> withPlainRest(line, from.offset())));
        }
        transaction.apply(new MoveText(from, Inlines.length(transaction.normalLine(from)) - from.offset(), to));
    }

    private static Element withPlainRest(Element line, int offset) {
        List<Node> rest = List.of(Text.of(Inlines.plainText(Inlines.slice(line.children(), offset))));
        return line.withChildren(Inlines.splice(line.children(), offset, Inlines.length(line.children()), rest));
    }

    /** Inserts text with the marks and link around a point, and returns the point after it. */
    public Point insertText(Point at, String text, @Nullable Props marks) {
        Element line = textLine(at);
        String clean = text.replace("\r\n", "\n").replace('\r', '\n');
        if (clean.codePoints().anyMatch(unit -> unit == 0 || Character.getType(unit) == Character.SURROGATE)) {
            throw invalid("the text holds a null or half of a surrogate pair");
        }
        Props typedMarks =
                transaction.types().isVerbatim(line) ? Props.EMPTY : marks != null ? marks : marksAt(line, at.offset());
        splice(at, at.offset(), insideLinks(line.children(), at.offset(), new Text(clean, typedMarks)));
        return at.plus(clean.length());
    }

    /** Inserts runs and inline elements as they are, and returns the point after them. */
    public Point insertNodes(Point at, List<Node> nodes) {
        if (transaction.types().isVerbatim(textLine(at))) {
            return insertText(at, Inlines.plainText(nodes), null);
        }
        endInlineAt(at);
        splice(at, at.offset(), nodes);
        return at.plus(Inlines.length(nodes));
    }

    /** Gives a stretch other marks and inline elements, apart from any around it. */
    public void replaceWithSameText(Point at, List<Node> nodes) {
        Point end = at.plus(Inlines.length(nodes));
        endInlineAt(at);
        endInlineAt(end);
        format(at, end.offset(), content -> nodes);
    }

    /** The marks that typing at an offset carries on. */
    public static Props marksAt(Element line, int offset) {
        List<Node> neighbour =
                Inlines.leaves(Inlines.slice(line.children(), Math.max(0, offset - 1), Math.max(1, offset)));
        return neighbour.isEmpty()
                ? Props.EMPTY
                : Inlines.marks(neighbour.get(0)).without(Text.SOFT_BREAK).without(OrphanData.KEY);
    }

    /** Removes a range, and returns where it was. */
    public Point delete(Range any) {
        Range range = Positions.ordered(transaction.document(), any);
        Point start = range.anchor();
        Point end = range.focus();
        if (start.blockId().equals(end.blockId())) {
            clear(range);
            return start;
        }
        var blocks = new BlockEdits(transaction);
        List<Block> touched = Positions.blocks(transaction.document(), range);
        Block first = touched.get(0);
        Block last = touched.get(touched.size() - 1);
        boolean firstGoes = !transaction.types().isText(first) && start.equals(Positions.edge(first, Edge.START));
        boolean lastGoes = !transaction.types().isText(last) && end.equals(Positions.edge(last, Edge.END));
        if (lastGoes) {
            blocks.remove(last.id());
        } else {
            clear(new Range(Positions.edge(last, Edge.START), end));
        }
        for (int i = touched.size() - 2; i > 0; i--) {
            blocks.remove(touched.get(i).id());
        }
        if (firstGoes) {
            return blocks.replaceWithParagraph(first);
        }
        clear(new Range(start, Positions.edge(first, Edge.END)));
        if (transaction.types().isText(first) && transaction.types().isText(last)) {
            blocks.merge(last.id(), first.id());
        }
        return start;
    }

    /** Removes the text of a range within one block, whose structure stays. */
    private void clear(Range range) {
        for (Positions.Segment segment : Positions.segments(transaction.document(), range)) {
            splice(segment.start(), segment.end(), Inlines.EMPTY);
        }
    }

    /** Gives the part of a link after a point an id of its own, so that the two parts can go separate ways. */
    void endInlineAt(Point at) {
        int start = 0;
        for (Node child : transaction.line(at).children()) {
            int end = start + Inlines.length(child);
            if (child instanceof Element && start < at.offset() && at.offset() < end) {
                format(at, end, rest -> rest.stream().map(TextEdits::withNewIds).toList());
            }
            start = end;
        }
    }

    private static Node withNewIds(Node node) {
        return node instanceof Element element
                ? element.withId(Ids.next()).mapElements(child -> (Element) withNewIds(child))
                : node;
    }

    private static List<Node> insideLinks(List<Node> nodes, int offset, Text text) {
        int start = 0;
        for (Node child : nodes) {
            int end = start + Inlines.length(child);
            if (child instanceof Element link && start < offset && offset < end) {
                return List.of(link.withChildren(insideLinks(link.children(), offset - start, text)));
            }
            start = end;
        }
        return List.of(text);
    }

    private Element textLine(Point at) {
        Element line = transaction.line(at);
        if (transaction.types().isVoid(line)) {
            transaction.types().checkPath(transaction.block(at.blockId()), at.path());
            throw invalid("the " + line.type() + " in block " + at.blockId() + " holds no text");
        }
        return line;
    }
}

package dev.quoin.core.editor.edits;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.editor.Edge;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.editor.Where;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.shared.content.PlainForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Inserts, updates and removes the elements of one block. */
public final class ElementEdits {
    private final Transaction transaction;
    private final Block block;
    private final ElementFinder finder;
    private final TextEdits text;

    public ElementEdits(Transaction transaction, String blockId) {
        this.transaction = transaction;
        this.block = transaction.block(blockId);
        this.finder = new ElementFinder(block, transaction.cursor().selection());
        this.text = new TextEdits(transaction);
    }

    public void insert(Element given, Where where, boolean focus) {
        transaction.types().checkServing(block);
        Element element = transaction.snapshot().adoption().prepare(new Schema(transaction).check(given, Map.of()));
        if (block.entries().stream().anyMatch(entry -> entry.element().id().equals(element.id()))) {
            throw invalid("block " + block.id() + " already has an element with the id \"" + element.id() + "\"");
        }
        if (element.isInline()) {
            boolean overSelection = where == Where.SELECTION
                    && transaction.selection().focus().blockId().equals(block.id());
            Point after =
                    insertInline(element, overSelection ? selectedFor(element) : List.of(inlinePlace(element, where)));
            if (focus || where == Where.SELECTION) {
                transaction.select(after);
            }
            return;
        }
        NodePath path = insertAt(blockPlace(element, where), element);
        if (focus) {
            transaction.select(Positions.edge(transaction.block(block.id()), path, Edge.START));
        }
    }

    public void update(ElementQuery query, UnaryOperator<Element> change) {
        ElementEntry entry = finder.require(query);
        transaction.types().checkPath(block, entry.path());
        replace(block.update(entry.path(), change));
    }

    public void delete(ElementQuery query) {
        NodePath path = finder.require(query).path();
        Range extent = finder.extent(path).orElse(null);
        if (extent != null) {
            text.splice(extent.anchor(), extent.focus().offset(), Inlines.EMPTY);
            return;
        }
        // A container cannot be empty, so it goes with its last child.
        while (path.length() > 1
                && block.get(path.parent()).children().size() == 1
                && isContainer(block.get(path.parent()))) {
            path = path.parent();
        }
        if (path.length() == 1 && block.value().size() == 1) {
            new BlockEdits(transaction).delete(block.id(), false);
        } else if (path.length() > 1 && block.get(path.parent()).children().size() == 1) {
            replace(block.update(path.parent(), parent -> parent.withText("")));
        } else {
            transaction.apply(new Operation.RemoveElement(
                    block.id(), path, transaction.open(block.id()).get(path)));
        }
    }

    public void unwrap(ElementQuery query) {
        ElementEntry entry = finder.require(query);
        if (finder.extent(entry.path()).isEmpty()) {
            throw invalid("only an inline element can be unwrapped, and a \""
                    + entry.element().type() + "\" is not one");
        }
        List<Node> content = new PlainForm(inline -> inline != entry.element()).inline(List.of(entry.element()));
        replace(block.splice(entry.path(), 1, content));
    }

    private void replace(Block changed) {
        transaction.rewrite(new Schema(transaction).check(changed, block));
    }

    private boolean isContainer(Element element) {
        return transaction
                .snapshot()
                .element(element.type())
                .filter(spec -> !spec.children().isEmpty())
                .isPresent();
    }

    /** A wrapper goes around whatever is selected whole. Any other element takes the place of an area. */
    private List<Range> selectedFor(Element element) {
        var selections = new Selections(transaction);
        if (wraps(element)) {
            return selections.ranges();
        }
        return List.of(
                SelectedArea.of(transaction).isPresent() ? Range.at(selections.clear()) : transaction.selection());
    }

    private boolean wraps(Element element) {
        return !transaction.types().isVoid(element) && Inlines.isEmpty(element.children());
    }

    private Point insertInline(Element element, List<Range> places) {
        Range last = Positions.ordered(transaction.document(), places.get(places.size() - 1));
        if (!wraps(element) || (places.size() == 1 && last.isCollapsed())) {
            return text.insertNodes(text.delete(last), List.of(element));
        }
        for (int i = 0; i < places.size(); i++) {
            wrap(transaction, places.get(i), i == 0 ? element : element.withId(Ids.next()));
        }
        return last.focus();
    }

    /** Wraps each line's part of a range in a copy of an inline element, in place of any of its type. */
    public static void wrap(Transaction transaction, Range range, Element wrapper) {
        var text = new TextEdits(transaction);
        var others = new PlainForm(inline -> !inline.is(wrapper.type()) || Inlines.isAtom(inline));
        Element next = wrapper;
        for (Positions.Segment segment : Positions.segments(transaction.document(), range)) {
            if (!segment.isEmpty() && !transaction.types().isVerbatim(segment.line())) {
                Element copy = next;
                text.endInlineAt(segment.start());
                text.endInlineAt(segment.start().at(segment.end()));
                text.format(
                        segment.start(), segment.end(), content -> List.of(copy.withChildren(others.inline(content))));
                next = wrapper.withId(Ids.next());
            }
        }
    }

    private Range inlinePlace(Element element, Where where) {
        if (where instanceof Where.At at) {
            NodePath parent = at.path().parent();
            if (!Positions.isLine(block, parent)
                    || at.path().last() > block.get(parent).children().size()) {
                throw invalid("block " + block.id() + " has no place for an inline element at path " + at.path());
            }
            return Range.at(new Point(
                    block.id(),
                    parent,
                    Inlines.length(
                            block.get(parent).children().subList(0, at.path().last()))));
        }
        Range selection = transaction.cursor().selection();
        Range end = Range.at(Positions.edge(block, Edge.END));
        Range here = selection != null && selection.focus().blockId().equals(block.id()) ? selection : end;
        Optional<Range> current = ofItsKind(element, Where.SELECTION).flatMap(finder::extent);
        return switch ((Where.Named) where) {
            case START, FIRST -> Range.at(Positions.edge(block, Edge.START));
            case END, LAST -> end;
            case SELECTION -> here;
            case NEXT -> Range.at(current.orElse(here).focus());
            case PREV -> Range.at(current.orElse(here).anchor());
        };
    }

    private NodePath blockPlace(Element element, Where where) {
        if (where instanceof Where.At at) {
            return at.path();
        }
        boolean before = where == Where.START || where == Where.FIRST || where == Where.PREV;
        Where edge = before ? Where.FIRST : Where.LAST;
        boolean nearCaret = where == Where.NEXT || where == Where.PREV || where == Where.SELECTION;
        ElementQuery parents =
                ElementQuery.in(block.id()).match(parent -> transaction.types().allows(parent, element));
        Optional<ElementEntry> around = nearCaret ? finder.one(parents.at(Where.SELECTION)) : Optional.empty();
        if (around.isPresent() && !around.get().element().holdsText()) {
            NodePath parent = around.get().path();
            NodePath caret = transaction.selection().focus().path();
            return parent.child(caret.get(parent.length()) + (before ? 0 : 1));
        }
        Optional<NodePath> sibling = around.isPresent() || where == Where.START || where == Where.END
                ? Optional.empty()
                : ofItsKind(element, edge).filter(path -> path.length() > 1);
        if (sibling.isPresent()) {
            return before ? sibling.get() : sibling.get().next();
        }
        ElementEntry parent = around.or(() -> finder.one(parents.at(edge)))
                .orElseThrow(
                        () -> invalid("no element of block " + block.id() + " can hold a \"" + element.type() + "\""));
        return parent.path().child(before ? 0 : parent.element().children().size());
    }

    private Optional<NodePath> ofItsKind(Element element, Where where) {
        return finder.one(ElementQuery.in(block.id()).type(element.type()).at(where))
                .map(ElementEntry::path);
    }

    /** Returns the element's path. A parent that held text now holds it as a paragraph. */
    private NodePath insertAt(NodePath path, Element element) {
        if (path.length() < 2 || !transaction.types().allows(block.get(path.parent()), element)) {
            throw invalid("block " + block.id() + " cannot hold a \"" + element.type() + "\" at path " + path);
        }
        Element parent = block.get(path.parent());
        if (!parent.holdsText()) {
            replace(block.splice(path, 0, List.of(element)));
            return path;
        }
        List<Node> children = new ArrayList<>();
        if (!Inlines.isEmpty(parent.children())) {
            children.add(Block.paragraph("").root().withChildren(parent.children()));
        }
        int index = Math.min(path.last(), children.size());
        children.add(index, element);
        replace(block.update(path.parent(), old -> old.withChildren(children)));
        return path.parent().child(index);
    }
}

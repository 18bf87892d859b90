package dev.quoin.core.editor.edits;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.editor.Where;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers element queries. */
public final class ElementFinder {
    private final Block block;
    private final @Nullable Point caret;

    public ElementFinder(Block block, @Nullable Range selection) {
        this.block = block;
        this.caret = selection != null && selection.focus().blockId().equals(block.id()) ? selection.focus() : null;
    }

    public List<ElementEntry> all(ElementQuery query) {
        return query.where().isPresent() ? one(query).stream().toList() : matches(query);
    }

    public Optional<ElementEntry> one(ElementQuery query) {
        List<ElementEntry> matches = matches(query);
        Optional<ElementEntry> atCaret =
                matches.stream().filter(this::holdsCaret).reduce((outer, inner) -> inner);
        Where where = query.where().orElse(null);
        if (where == null) {
            return atCaret.or(() -> at(matches, 0));
        }
        if (where instanceof Where.At at) {
            return matches.stream()
                    .filter(entry -> entry.path().equals(at.path()))
                    .findFirst();
        }
        return switch ((Where.Named) where) {
            case FIRST, START -> at(matches, 0);
            case LAST, END -> at(matches, matches.size() - 1);
            case SELECTION -> atCaret;
            case NEXT -> atCaret.flatMap(current -> at(matches, matches.indexOf(current) + 1));
            case PREV -> atCaret.flatMap(current -> at(matches, matches.indexOf(current) - 1));
        };
    }

    public ElementEntry require(ElementQuery query) {
        return one(query).orElseThrow(() -> invalid("there is no " + query));
    }

    /** Where an element is in its line, if it is inline. */
    Optional<Range> extent(NodePath path) {
        if (path.length() == 1 || !block.get(path.parent()).holdsText()) {
            return Optional.empty();
        }
        Point parent =
                extent(path.parent()).map(Range::anchor).orElseGet(() -> new Point(block.id(), path.parent(), 0));
        Point start =
                parent.plus(Inlines.length(block.get(path.parent()).children().subList(0, path.last())));
        return Optional.of(new Range(start, start.plus(Inlines.length(block.get(path)))));
    }

    private List<ElementEntry> matches(ElementQuery query) {
        return block.entries().stream()
                .filter(entry -> query.matches(entry.element()))
                .toList();
    }

    private boolean holdsCaret(ElementEntry entry) {
        Point at = caret;
        return at != null
                && (at.path().startsWith(entry.path())
                        || (entry.path().startsWith(at.path())
                                && extent(entry.path())
                                        .filter(range -> range.anchor().offset() <= at.offset()
                                                && at.offset() <= range.focus().offset())
                                        .isPresent()));
    }

    private static Optional<ElementEntry> at(List<ElementEntry> entries, int index) {
        return index >= 0 && index < entries.size() ? Optional.of(entries.get(index)) : Optional.empty();
    }
}

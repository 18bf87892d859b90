package dev.quoin.core.editor.edits;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.shared.content.OrphanData;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Sets, removes and reads marks on ranges. */
public final class MarkEdits {
    private final Transaction transaction;

    public MarkEdits(Transaction transaction) {
        this.transaction = transaction;
    }

    public void add(Range range, String key, Object value) {
        transaction.types().checkMark(key);
        Props mark = Props.of(key, value);
        if (mark.get(key) instanceof List) {
            throw invalid("the value of the mark " + key + " must be true, a string, a number or an object");
        }
        change(range, marks -> value.equals(false) ? marks.without(key) : marks.with(mark));
    }

    /** Works on unknown marks too, which is the way to be rid of them. */
    public void remove(Range range, String key) {
        change(range, marks -> marks.without(key));
    }

    public void toggle(Range range, String key, Object value) {
        boolean everywhere =
                Objects.equals(shared(range).get(key), Props.of(key, value).get(key));
        add(range, key, everywhere ? false : value);
    }

    public Props shared(Range range) {
        if (range.isCollapsed()) {
            Props next = transaction.cursor().nextMarks();
            return next != null && range.equals(transaction.cursor().selection())
                    ? next
                    : TextEdits.marksAt(
                            transaction.line(range.focus()), range.focus().offset());
        }
        return markable(range).stream()
                .flatMap(segment -> Inlines.leaves(segment.content()).stream())
                .map(Inlines::marks)
                .reduce(MarkEdits::common)
                .orElse(Props.EMPTY)
                .without(Text.SOFT_BREAK)
                .without(OrphanData.KEY);
    }

    /** The stretches of the selection that can take marks. A caret is one only if it is all that is selected. */
    public List<Range> selected() {
        List<Range> ranges = new Selections(transaction).ranges();
        return ranges.size() == 1
                ? ranges
                : ranges.stream().filter(range -> !markable(range).isEmpty()).toList();
    }

    /** The marks that all of these have. */
    public Props shared(List<Range> ranges) {
        return ranges.stream().map(this::shared).reduce(MarkEdits::common).orElse(Props.EMPTY);
    }

    private static Props common(Props some, Props others) {
        return some.filter((key, value) -> Objects.equals(value, others.get(key)));
    }

    public void toggleOnSelection(String key, Object value) {
        List<Range> ranges = selected();
        boolean everywhere =
                Objects.equals(shared(ranges).get(key), Props.of(key, value).get(key));
        ranges.forEach(range -> add(range, key, everywhere ? false : value));
    }

    private void change(Range range, UnaryOperator<Props> change) {
        if (range.isCollapsed()) {
            Props marks = change.apply(shared(range));
            transaction.setCursor(transaction.cursor().select(range).withNextMarks(marks));
            return;
        }
        var text = new TextEdits(transaction);
        markable(range)
                .forEach(segment ->
                        text.format(segment.start(), segment.end(), content -> Inlines.mapMarks(content, change)));
    }

    private List<Positions.Segment> markable(Range range) {
        return Positions.segments(transaction.document(), range).stream()
                .filter(segment -> !segment.isEmpty() && !transaction.types().isVerbatim(segment.line()))
                .toList();
    }
}

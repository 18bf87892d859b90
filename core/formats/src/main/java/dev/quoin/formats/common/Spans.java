package dev.quoin.formats.common;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.MarkSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.api.registry.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Builds {@link Span}s. The mark that reaches furthest is outermost, and of equals the one that is listed first. */
final class Spans {
    private record Item(Node node, Props marks) {}

    private final Snapshot snapshot;

    Spans(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    List<Span> build(List<Node> nodes, Props open) {
        if (nodes.size() == 1
                && nodes.get(0) instanceof Text only
                && only.marks().isEmpty()
                && !only.text().isEmpty()) {
            return List.of(new Span.Run(only.text(), false));
        }
        List<Item> items = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            if (node instanceof Text text) {
                if (!text.text().isEmpty()) {
                    items.add(new Item(text, text.marks()));
                }
            } else if (node instanceof Element element && !Inlines.isAtom(element)) {
                items.add(new Item(node, sharedMarks(element)));
            } else {
                items.add(new Item(node, Inlines.marks(node)));
            }
        }
        return group(items, open);
    }

    private static Props sharedMarks(Element link) {
        Props shared = null;
        for (Node leaf : Inlines.leaves(link.children())) {
            Props marks = Inlines.marks(leaf);
            shared = shared == null ? marks : shared.filter((key, value) -> Objects.equals(value, marks.get(key)));
        }
        return shared == null ? Props.EMPTY : shared;
    }

    private List<Span> group(List<Item> items, Props open) {
        List<Span> spans = new ArrayList<>(items.size());
        int start = 0;
        while (start < items.size()) {
            Item first = items.get(start);
            Registered<MarkSpec> widest = null;
            int end = start;
            for (int i = 0; i < first.marks().size(); i++) {
                Registered<MarkSpec> mark = open.has(first.marks().keyAt(i))
                        ? null
                        : snapshot.mark(first.marks().keyAt(i)).orElse(null);
                int reach = mark == null ? start : reach(items, start, mark.spec(), open);
                if (reach > end) {
                    widest = mark;
                    end = reach;
                }
            }
            if (widest == null) {
                spans.add(leaf(first, open));
                start++;
            } else {
                Object value = requireNonNull(first.marks().get(widest.spec().key()));
                spans.add(new Span.Marked(
                        widest,
                        value,
                        group(items.subList(start, end), open.with(widest.spec().key(), value))));
                start = end;
            }
        }
        return spans;
    }

    /** The index after the last item that a mark, opened at {@code start}, would cover. */
    private int reach(List<Item> items, int start, MarkSpec mark, Props open) {
        Object value = items.get(start).marks().get(mark.key());
        int end = start;
        while (value != null
                && !value.equals(false)
                && end < items.size()
                && value.equals(items.get(end).marks().get(mark.key()))
                && (!mark.isVerbatim() || isInnermost(items.get(end), mark, open))) {
            end++;
        }
        boolean insideAlone = end == start + 1
                && items.get(start).node() instanceof Element element
                && !Inlines.isAtom(element)
                && !(element.props().get(Span.OUTER_MARKS) instanceof List<?> outer && outer.contains(mark.key()));
        return insideAlone ? start : end;
    }

    /** Nothing can be formatted inside code, so code opens last. */
    private boolean isInnermost(Item item, MarkSpec mark, Props open) {
        return (!(item.node() instanceof Element element) || Inlines.isAtom(element))
                && (item.marks().size() == 1
                        || item.marks()
                                .filter((key, value) -> !open.has(key)
                                        && !key.equals(mark.key())
                                        && value != null
                                        && !value.equals(false)
                                        && snapshot.mark(key)
                                                .filter(other -> !other.spec().isVerbatim())
                                                .isPresent())
                                .isEmpty());
    }

    private Span leaf(Item item, Props open) {
        if (item.node() instanceof Element element) {
            return new Span.Inline(element, Inlines.isAtom(element) ? List.of() : build(element.children(), open));
        }
        Text text = (Text) item.node();
        return new Span.Run(text.text(), text.text().equals(" ") && text.hasMark(Text.SOFT_BREAK));
    }
}

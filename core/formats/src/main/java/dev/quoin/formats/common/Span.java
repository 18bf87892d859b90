package dev.quoin.formats.common;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.MarkSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.api.registry.Snapshot;
import java.util.List;

/** Inline content as a tree, in which a mark spans all neighbouring runs that have it. Unknown marks are left out. */
public sealed interface Span {
    /** The prop that lists the marks which were written around an inline element, rather than inside it. */
    String OUTER_MARKS = "outerMarks";

    /** Text, or a space that stands for a soft line break. */
    record Run(String text, boolean softBreak) implements Span {}

    /** A mark around spans. */
    record Marked(Registered<MarkSpec> mark, Object value, List<Span> children) implements Span {}

    /** An inline element; an atom has no children. */
    record Inline(Element element, List<Span> children) implements Span {}

    static List<Span> of(List<Node> nodes, Snapshot snapshot) {
        return new Spans(snapshot).build(nodes, Props.EMPTY);
    }
}

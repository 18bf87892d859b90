package dev.quoin.core.orphans;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.core.shared.content.OrphanData;
import dev.quoin.core.shared.content.Run;
import java.util.List;
import java.util.function.Predicate;

/** Brings back the inline elements whose own text stands whole in a line. They take the marks that it has now. */
final class InlineReturn {
    static final InlineReturn ALL = new InlineReturn(orphan -> true);

    private final Predicate<OrphanData> wanted;

    InlineReturn(Predicate<OrphanData> wanted) {
        this.wanted = wanted;
    }

    /** The same list if none returns. */
    List<Node> in(List<Node> given) {
        if (!OrphanData.isAmong(given)) {
            return given;
        }
        List<Node> content = given.stream()
                .map(node -> node instanceof Element inline && !Inlines.isAtom(inline)
                        ? inline.withChildren(in(inline.children()))
                        : node)
                .toList();
        for (OrphanData orphan : new FlatLine(content).orphans()) {
            if (orphan.isInline() && wanted.test(orphan)) {
                content = restore(orphan, content);
            }
        }
        return content.equals(given) ? given : content;
    }

    private static List<Node> restore(OrphanData orphan, List<Node> content) {
        FlatLine.Window window = new FlatLine(content).find(orphan).orElse(null);
        List<Element> value = window == null ? List.of() : orphan.value();
        if (window == null || value.isEmpty()) {
            return content;
        }
        List<Node> text = orphan.takeOff(Inlines.slice(content, window.from(), window.to()));
        Element original = value.get(0);
        Node restored = Inlines.isAtom(original)
                ? new Run(original, List.of())
                        .withMarks(Inlines.marks(Inlines.leaves(text).get(0)))
                        .leaf()
                : original.withChildren(text);
        return Inlines.splice(content, window.from(), window.to(), List.of(restored));
    }
}

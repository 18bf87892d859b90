package dev.quoin.plugin.common;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import java.util.stream.Stream;

/** Finds and places the caret by element, for the commands of containers. */
final class Carets {
    private Carets() {}

    /** Whether either end of the selection is in an element that matches. */
    static boolean isIn(Editor editor, ElementQuery query) {
        return editor.getElements(query).stream()
                .flatMap(element ->
                        editor.getElementPath(ElementQuery.in(query.blockId()).id(element.id())).stream())
                .anyMatch(path -> editor.getSelection().stream()
                        .flatMap(range -> Stream.of(range.anchor(), range.focus()))
                        .anyMatch(end -> end.blockId().equals(query.blockId())
                                && end.path().startsWith(path)));
    }

    /** Puts the caret at the start of an element's first line. */
    static void moveInto(Editor editor, String blockId, String elementId) {
        ElementEntry entry =
                editor.getElementEntry(ElementQuery.in(blockId).id(elementId)).orElseThrow();
        NodePath path = entry.path();
        for (Element element = entry.element();
                !element.holdsText();
                element = element.elements().get(0)) {
            path = path.child(0);
        }
        editor.setSelection(Range.at(new Point(blockId, path, 0)));
    }
}

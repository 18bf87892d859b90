package dev.quoin.plugin.table;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;

/** Puts the caret in a cell. */
final class Carets {
    private Carets() {}

    static void toEndOf(Editor editor, String blockId, String cellId) {
        editor.getElementEntry(ElementQuery.in(blockId).id(cellId)).ifPresent(cell -> {
            Element line = cell.element();
            NodePath path = cell.path();
            while (!line.holdsText()) {
                path = path.child(line.children().size() - 1);
                line = (Element) line.children().get(path.last());
            }
            editor.setSelection(Range.at(new Point(blockId, path, Inlines.length(line.children()))));
        });
    }
}

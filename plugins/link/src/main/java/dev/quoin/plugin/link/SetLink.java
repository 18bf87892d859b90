package dev.quoin.plugin.link;

import static dev.quoin.plugin.link.LinkPlugin.BARE;
import static dev.quoin.plugin.link.LinkPlugin.LINK;
import static dev.quoin.plugin.link.LinkPlugin.TITLE;
import static dev.quoin.plugin.link.LinkPlugin.URL;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.EditorPath;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.editor.Where;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.Arguments;
import java.util.List;
import java.util.Optional;

/** Makes, changes or removes the link at the selection. */
final class SetLink {
    private SetLink() {}

    static void run(Editor editor, Arguments arguments) {
        String typed = arguments.addressedBy().string("url").strip();
        Props props = Props.of(URL, WebAddresses.complete(typed));
        props = arguments.has("title") ? props.with(TITLE, arguments.string("title")) : props;
        Document document = editor.getEditorValue();
        EditorPath path = editor.getPath();
        String blockId =
                document.get(path.current().orElse(document.size() - 1)).id();
        Optional<Range> text = path.selection().filter(range -> path.selected().isEmpty());
        Optional<ElementQuery> link = text.flatMap(range -> linkAround(document, range));
        if (link.isPresent() && typed.isEmpty()) {
            editor.unwrapElement(link.get());
        } else if (link.isPresent()) {
            Props changes = props;
            editor.updateElement(
                    link.get(),
                    old -> old.withOnlyProps(old.props().without(BARE.name()).with(changes)));
        } else if (!path.selected().isEmpty()
                || text.filter(range -> !range.isCollapsed()).isPresent()) {
            if (typed.isEmpty()) {
                unlinkSelection(editor, blockId);
            } else {
                editor.insertElement(blockId, LINK.create(props, List.of()), Where.SELECTION);
            }
            editor.setPath(path);
        } else if (!typed.isEmpty()) {
            editor.insertElement(blockId, LINK.create(props, List.of(Text.of(typed))), Where.SELECTION);
        }
    }

    private static Optional<ElementQuery> linkAround(Document document, Range range) {
        Point focus = range.focus();
        if (!range.anchor().inSameElement(focus)) {
            return Optional.empty();
        }
        int from = Math.min(range.anchor().offset(), focus.offset());
        int to = Math.max(range.anchor().offset(), focus.offset());
        return linkAround(document.get(focus.blockId()).get(focus.path()), from, to)
                .map(link -> ElementQuery.in(focus.blockId()).id(link.id()));
    }

    private static Optional<Element> linkAround(Element parent, int from, int to) {
        int start = 0;
        for (Node child : parent.children()) {
            int end = start + Inlines.length(child);
            if (child instanceof Element inline && start <= from && to <= end) {
                Optional<Element> link =
                        inline.is(LINK.type()) ? Optional.of(inline) : linkAround(inline, from - start, to - start);
                if (link.isPresent()) {
                    return link;
                }
            }
            start = end;
        }
        return Optional.empty();
    }

    /** A new link displaces the others from just what is selected, be that cells or blocks, and is then taken off. */
    private static void unlinkSelection(Editor editor, String blockId) {
        Document before = editor.getEditorValue();
        Element displacing = LINK.create();
        editor.insertElement(blockId, displacing.with(URL, displacing.id()), Where.SELECTION);
        for (Block block : editor.getEditorValue()) {
            if (block != before.get(block.id())) {
                ElementQuery links = ElementQuery.in(block.id()).type(LINK.type());
                editor.getElements(links.match(
                                link -> displacing.id().equals(link.props().get(URL.name()))))
                        .forEach(link -> editor.unwrapElement(links.id(link.id())));
            }
        }
    }
}

package dev.quoin.plugin.common;

import dev.quoin.api.markdown.MarkdownContent;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.ReturnBehaviour;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.OrderedList;

/** What the three lists share. Each block is one item, and a run of them is a list. */
public final class ListItems {
    /** The list has blank lines between its items in Markdown, where they are then paragraphs. */
    public static final Prop<Boolean> LOOSE =
            Prop.ofBoolean("loose", false).optional().hidden();

    /** The item begins a list of its own, straight after another. */
    public static final Prop<Boolean> NEW_LIST =
            Prop.ofBoolean("newList", false).optional().hidden();

    private ListItems() {}

    public static PluginBuilder plugin(String type) {
        return PluginSpec.block(type)
                .allowNesting()
                .startsGroup(item -> item.get(NEW_LIST))
                .returnBehaviour(
                        ReturnBehaviour.sameType(item -> item.get(LOOSE) ? Props.of(LOOSE, true) : Props.EMPTY));
    }

    public static Props read(ListItem item) {
        Props props =
                item.getParent() instanceof ListBlock list && !list.isTight() ? Props.of(LOOSE, true) : Props.EMPTY;
        var before = item.getParent().getPrevious();
        return item.getPrevious() == null
                        && before != null
                        && before.getClass() == item.getParent().getClass()
                ? props.with(NEW_LIST, true)
                : props;
    }

    /** Fills a list with the one item, which the writer joins to its neighbours. */
    public static ListBlock write(ListBlock list, ListItem item, Element element, MarkdownContent content) {
        list.setTight(!element.get(LOOSE));
        list.appendChild(content.blocksIn(item));
        return list;
    }

    public static OrderedList numberedFrom(int start) {
        var list = new OrderedList();
        list.setMarkerStartNumber(start);
        return list;
    }
}

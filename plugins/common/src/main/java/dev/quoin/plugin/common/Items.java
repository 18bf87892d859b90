package dev.quoin.plugin.common;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.editor.Where;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Prop;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.Resource;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Commands on the children of a container, such as steps and slides, which keep their place in an {@code order} prop. */
public final class Items {
    public static final Prop<Integer> ORDER = Prop.ofInt("order", 0).hidden();

    private Items() {}

    /** The child that {@code index} or an id under {@code idName} picks; else the one with the caret, or the last. */
    public static int pick(Editor editor, Arguments arguments, Element parent, String idName) {
        List<Element> items = parent.elements();
        if (arguments.addressedBy("index", idName).has("index")) {
            return arguments.integerBetween("index", 0, items.size() - 1);
        }
        List<String> ids = items.stream().map(Element::id).toList();
        String id = arguments.has(idName)
                ? arguments.string(idName)
                : editor.getElement(ElementQuery.in(arguments.blockId())
                                .match(element -> ids.contains(element.id()))
                                .at(Where.SELECTION))
                        .map(Element::id)
                        .orElse(ids.get(ids.size() - 1));
        if (!ids.contains(id)) {
            throw invalid("block " + arguments.blockId() + " has no " + idName + " \"" + id + "\"");
        }
        return ids.indexOf(id);
    }

    /** Adds the commands that add, delete and move the children of the {@code listType} element. */
    public static PluginBuilder commands(
            PluginBuilder plugin, String listType, String noun, String idName, Supplier<Element> newItem) {
        Function<Arguments, ElementQuery> list =
                arguments -> ElementQuery.in(arguments.blockId()).type(listType);
        for (int direction : new int[] {-1, 1}) {
            plugin.action(
                    direction < 0 ? "moveUp" : "moveDown",
                    (editor, arguments) -> editor.updateElement(list.apply(arguments), items -> {
                        int from = pick(editor, arguments, items, idName);
                        int to = Math.max(
                                0, Math.min(from + direction, items.children().size() - 1));
                        return renumber(items.splice(from, 1)
                                .splice(to, 0, items.children().get(from)));
                    }));
        }
        return plugin.afterMerge(merge -> renumberAll(merge.merged(), listType))
                .module(Resource.of(Items.class, "items.js"))
                .action(
                        "add" + noun,
                        (editor, arguments) -> add(editor, arguments, list.apply(arguments), newItem.get()))
                .action("delete" + noun, (editor, arguments) -> {
                    Element items = editor.getElement(list.apply(arguments))
                            .orElseThrow(() -> invalid("there is no " + list.apply(arguments)));
                    editor.deleteElement(ElementQuery.in(arguments.blockId())
                            .id(items.elements()
                                    .get(pick(editor, arguments, items, idName))
                                    .id()));
                    if (items.children().size() > 1) {
                        editor.updateElement(
                                ElementQuery.in(arguments.blockId()).id(items.id()), Items::renumber);
                    }
                });
    }

    /** So many new items, in order. */
    public static List<Element> create(ElementSpec item, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> item.create().with(ORDER, i))
                .toList();
    }

    private static void add(Editor editor, Arguments arguments, ElementQuery list, Element item) {
        editor.updateElement(list, items -> {
            int count = items.children().size();
            int index =
                    arguments.addressedBy("index").has("index") ? arguments.integerBetween("index", 0, count) : count;
            return renumber(items.splice(index, 0, item));
        });
        if (arguments.flag("focus", false)) {
            Carets.moveInto(editor, arguments.blockId(), item.id());
        }
    }

    private static Element renumberAll(Element element, String listType) {
        return element.is(listType) ? renumber(element) : element.mapElements(child -> renumberAll(child, listType));
    }

    private static Element renumber(Element list) {
        List<Element> items = list.elements();
        return list.withChildren(IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).with(ORDER, i))
                .toList());
    }
}

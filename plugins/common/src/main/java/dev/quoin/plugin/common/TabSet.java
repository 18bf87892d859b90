package dev.quoin.plugin.common;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.RenderContext;
import dev.quoin.api.plugin.Resource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Headings in a list and a panel for each, which switch with no script: what Tabs and CodeGroup share. */
public final class TabSet {
    public static final Prop<String> ACTIVE =
            Prop.ofString("activeTabId", "").startsNull().hidden();
    public static final Prop<String> REFERENCE =
            Prop.ofString("referenceId", "").startsNull().hidden();

    /** A name that a caller may give a heading, and by which a panel may then refer to it. */
    private static final Prop<String> NAME = Prop.ofString("id", "");

    private final ElementSpec heading;
    private final ElementSpec list;
    private final ElementSpec panel;

    /** {@code panel} has its own props, and {@code body} draws what is inside it. */
    public TabSet(String listType, String headingType, ElementSpec panel, BiFunction<Element, Html, Html> body) {
        this.heading =
                ElementSpec.text(headingType).placeholder("Name this tab").render(TabSet::drawHeading);
        // Email cannot switch, so there each panel has its heading above it.
        this.list = ElementSpec.container(listType, heading)
                .render((element, content) -> tag("div").addClass("q-tab-list").add(content))
                .renderEmail((element, content, context) -> Html.NONE);
        this.panel = panel.prop(REFERENCE)
                .render((element, content, context) -> tag("div")
                        .addClass("q-tab-panel")
                        .data("tab", indexOf(element, context) + 1)
                        .add(body.apply(element, content)))
                .renderEmail((element, content, context) -> tag("div")
                        .style("margin", "0 0 12px")
                        .add(tag("div").style("font-weight", "bold").add(titleOf(element, context)))
                        .add(body.apply(element, content)));
    }

    /** Gives a plugin its elements, stylesheet and commands. A new block has one empty tab. */
    public PluginBuilder addTo(PluginBuilder plugin, String rootType, UnaryOperator<ElementSpec> customise) {
        ElementSpec root = customise.apply(ElementSpec.container(rootType, list, panel)
                .prop(ACTIVE)
                .render((element, content) -> tag("div").addClass("q-tabs").add(content))
                .writeText((element, context) -> text(element)));
        return plugin.root(root)
                .stylesheet(Resource.of(TabSet.class, "tabs.css"))
                .module(Resource.of(TabSet.class, "tabs.js"))
                .beforeCreate(editor -> {
                    Element first = heading.create().withText(label(0));
                    return root.create(
                            Props.of(ACTIVE, first.id()),
                            List.of(list.create(Props.EMPTY, List.of(first)), panelFor(first)));
                })
                .normalize(this::normalize)
                .action("addTabItem", (editor, arguments) -> addTab(editor, arguments, rootType))
                .action("deleteTabItem", (editor, arguments) -> deleteTab(editor, arguments, rootType))
                .edit(
                        "setActiveTab",
                        (tabs, arguments) -> tabs.with(ACTIVE, tabId(tabs, arguments.addressedBy("tabId"))));
    }

    private static String label(int index) {
        return "Tab " + (index + 1);
    }

    private void addTab(Editor editor, Arguments arguments, String rootType) {
        ElementQuery query = ElementQuery.in(arguments.blockId()).type(rootType);
        Element tabs = editor.getElement(query).orElseThrow(() -> invalid("there is no " + query));
        editor.updateElement(query, old -> withNewTab(old, arguments));
        if (arguments.flag("focus", false)) {
            focusActive(editor, arguments.blockId(), tabs.id());
        }
    }

    private void focusActive(Editor editor, String blockId, String tabsId) {
        Element tabs = editor.getElement(ElementQuery.in(blockId).id(tabsId)).orElseThrow();
        List<Element> headings = headings(tabs);
        String active = activeId(tabs);
        Carets.moveInto(
                editor,
                blockId,
                tabs.elements().stream()
                        .filter(child -> headingOf(child, headings).equals(active))
                        .map(Element::id)
                        .findFirst()
                        .orElse(active));
    }

    private Element withNewTab(Element tabs, Arguments arguments) {
        int count = headings(tabs).size();
        int index = arguments.addressedBy("index").has("index") ? arguments.integerBetween("index", 0, count) : count;
        Element added = heading.create().withText(arguments.string("title", label(count)));
        Element first = tabs.elements().stream()
                .filter(child -> child.is(list.type()))
                .findFirst()
                .orElse(null);
        return tabs.mapElements(child -> child == first
                        ? child.splice(Math.min(index, child.children().size()), 0, added)
                        : child)
                .splice(Math.min(index + 1, tabs.children().size()), 0, panelFor(added))
                .with(ACTIVE, added.id());
    }

    private void deleteTab(Editor editor, Arguments arguments, String rootType) {
        ElementQuery query = ElementQuery.in(arguments.blockId()).type(rootType);
        Element tabs = editor.getElement(query).orElseThrow(() -> invalid("there is no " + query));
        List<Element> headings = headings(tabs);
        String id = arguments.addressedBy("index", "tabId").has("index")
                ? headings.get(arguments.integerBetween("index", 0, headings.size() - 1))
                        .id()
                : arguments.has("tabId") ? tabId(tabs, arguments) : activeId(tabs);
        if (headings.size() <= 1) {
            editor.deleteElement(query);
            return;
        }
        Predicate<Element> ofTheTab = element ->
                element.id().equals(id) || headingOf(element, headings).equals(id);
        boolean heldCaret =
                Carets.isIn(editor, ElementQuery.in(arguments.blockId()).match(ofTheTab));
        editor.updateElement(
                query,
                old -> without(old, ofTheTab)
                        .mapElements(child -> child.is(list.type()) ? without(child, ofTheTab) : child));
        if (heldCaret) {
            focusActive(editor, arguments.blockId(), tabs.id());
        }
    }

    /** Gives each heading a panel and each panel a heading, and makes one of the tabs the active one. */
    private Element normalize(Element given) {
        Element tabs = given.elements().stream().anyMatch(child -> child.is(list.type()))
                ? given
                : given.splice(0, 0, list.create());
        List<Element> headings = headings(tabs);
        tabs = withoutStandIns(tabs, headings);
        Set<String> unmatched = headings.stream().map(Element::id).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Element> strays = tabs.elements().stream()
                .filter(child -> child.is(panel.type()) && !unmatched.remove(headingOf(child, headings)))
                .toList();
        for (Element stray : strays) {
            // With the id of the heading that the panel has lost, an undo that restores that finds it there.
            String lost = stray.get(REFERENCE);
            boolean free = !lost.isEmpty()
                    && headings(tabs).stream().noneMatch(tab -> tab.id().equals(lost));
            Element added = free ? heading.create().withId(lost) : heading.create();
            String id = unmatched.stream().findFirst().orElse(added.id());
            boolean found = unmatched.remove(id);
            tabs = tabs.mapElements(child -> child == stray
                    ? child.with(REFERENCE, id)
                    : child.is(list.type()) && !found
                            ? child.splice(child.children().size(), 0, added)
                            : child);
        }
        for (String id : unmatched) {
            tabs = tabs.splice(tabs.children().size(), 0, panel.create().with(REFERENCE, id));
        }
        return activeId(tabs).equals(tabs.get(ACTIVE)) ? tabs : tabs.with(ACTIVE, activeId(tabs));
    }

    /** A heading that comes alone gets an empty panel, which gives way when its own arrives. */
    private Element withoutStandIns(Element tabs, List<Element> headings) {
        List<Element> panels =
                tabs.elements().stream().filter(child -> child.is(panel.type())).toList();
        if (panels.size() <= headings.size()) {
            return tabs;
        }
        List<Element> standIns = new ArrayList<>();
        for (Element tab : headings) {
            List<Element> own =
                    panels.stream().filter(each -> refersTo(each, tab)).toList();
            if (own.size() > 1) {
                own.stream()
                        .filter(each -> each.get(REFERENCE).equals(tab.id()) && Inlines.isEmpty(each.children()))
                        .findFirst()
                        .ifPresent(standIns::add);
            }
        }
        return without(tabs, standIns::contains);
    }

    private static boolean refersTo(Element panel, Element tab) {
        return isCalled(tab, panel.get(REFERENCE));
    }

    private static boolean isCalled(Element tab, String name) {
        return !name.isEmpty() && (name.equals(tab.id()) || name.equals(tab.get(NAME)));
    }

    /** The id of the heading that has this id or name. */
    private static Optional<String> idOf(String name, List<Element> headings) {
        return headings.stream()
                .filter(tab -> isCalled(tab, name))
                .map(Element::id)
                .findFirst();
    }

    /** The id of a panel's heading, or the empty string. */
    private static String headingOf(Element panel, List<Element> headings) {
        return idOf(panel.get(REFERENCE), headings).orElse("");
    }

    private static String tabId(Element tabs, Arguments arguments) {
        String name = arguments.string("tabId");
        return idOf(name, headings(tabs)).orElseThrow(() -> invalid("there is no tab \"" + name + "\""));
    }

    private Element panelFor(Element tab) {
        return panel.create().with(REFERENCE, tab.id());
    }

    /** Each heading with its panel's text under it, then any panel that has none. */
    private static String text(Element tabs) {
        List<Element> panels = new ArrayList<>(
                tabs.elements().stream().filter(child -> !isList(child)).toList());
        var lines = new StringJoiner("\n");
        for (Element tab : headings(tabs)) {
            lines.add(tab.plainText());
            panels.stream().filter(each -> refersTo(each, tab)).forEach(each -> lines.add(each.plainText()));
            panels.removeIf(each -> refersTo(each, tab));
        }
        panels.forEach(stray -> lines.add(stray.plainText()));
        return lines.toString();
    }

    private static Html drawHeading(Element heading, Html content, RenderContext context) {
        Element tabs = context.ancestors().size() > 1 ? context.ancestors().get(1) : heading;
        Tag radio = tag("input")
                .attr("type", "radio")
                .attr("name", "tabs-" + tabs.id())
                .attr("checked", heading.id().equals(activeId(tabs)));
        return tag("div")
                .addClass("q-tab")
                .add(tag("label").add(radio).add(tag("span").add(content)));
    }

    private static int indexOf(Element panel, RenderContext context) {
        List<Element> headings = siblingHeadings(context);
        return headings.stream().map(Element::id).toList().indexOf(headingOf(panel, headings));
    }

    /** The first panel also carries the headings that have none, so that no text is dropped. */
    private static String titleOf(Element panel, RenderContext context) {
        List<Element> panels = context.ancestors().stream()
                .limit(1)
                .flatMap(tabs -> tabs.elements().stream())
                .filter(child -> !isList(child))
                .toList();
        return siblingHeadings(context).stream()
                .filter(tab -> refersTo(panel, tab)
                        || (panels.get(0) == panel && panels.stream().noneMatch(each -> refersTo(each, tab))))
                .map(Element::plainText)
                .collect(Collectors.joining(" "));
    }

    private static List<Element> siblingHeadings(RenderContext context) {
        return context.ancestors().isEmpty()
                ? List.of()
                : headings(context.ancestors().get(0));
    }

    private static String activeId(Element tabs) {
        List<Element> headings = headings(tabs);
        return idOf(tabs.get(ACTIVE), headings)
                .orElse(headings.isEmpty() ? tabs.get(ACTIVE) : headings.get(0).id());
    }

    private static List<Element> headings(Element tabs) {
        return tabs.elements().stream()
                .filter(TabSet::isList)
                .flatMap(each -> each.elements().stream())
                .toList();
    }

    private static boolean isList(Element child) {
        return child.type().endsWith("-list");
    }

    private static Element without(Element parent, Predicate<Element> which) {
        return parent.withChildren(
                parent.elements().stream().filter(which.negate()).toList());
    }
}

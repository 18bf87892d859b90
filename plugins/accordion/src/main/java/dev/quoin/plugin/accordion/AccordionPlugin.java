package dev.quoin.plugin.accordion;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.editor.Where;
import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.Resource;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** Sections that fold away under their headings. */
@Component
public final class AccordionPlugin implements Plugin {
    private static final Prop<Boolean> EXPANDED =
            Prop.ofBoolean("isExpanded", true).hidden();

    private static final ElementSpec HEADING = ElementSpec.text("accordion-list-item-heading")
            .placeholder("Name this section")
            .render((heading, content) -> tag("summary").add(content))
            .readHtml("summary");
    private static final ElementSpec CONTENT = ElementSpec.text("accordion-list-item-content")
            .placeholder("Write what folds away")
            .injectElementsFromPlugins("*")
            .render((element, content) -> tag("div").add(content));
    private static final ElementSpec ITEM = ElementSpec.container("accordion-list-item", HEADING, CONTENT)
            .prop(EXPANDED)
            .render((item, content) ->
                    tag("details").attr("open", item.get(EXPANDED)).add(content));
    private static final ElementSpec LIST = ElementSpec.container("accordion-list", ITEM)
            .render((list, content) -> tag("div").addClass("q-accordion").add(content));

    @Override
    public PluginSpec spec() {
        return PluginSpec.block("Accordion")
                .display("Accordion", "Fold sections away")
                .icon("▸")
                .symbol("list-collapse")
                .keywords("toggle", "collapse", "details")
                .root(LIST)
                .module(Resource.of(getClass(), "accordion.js"))
                .stylesheet(Resource.of(getClass(), "accordion.css"))
                .deserializeHtml("details", AccordionPlugin::read)
                .action("addAccordionItem", AccordionPlugin::addItem)
                .build();
    }

    private static void addItem(Editor editor, Arguments arguments) {
        ElementQuery query = ElementQuery.in(arguments.addressedBy().blockId()).type(LIST.type());
        ElementEntry list = editor.getElementEntry(query).orElseThrow(() -> invalid("there is no " + query));
        editor.insertElement(
                arguments.blockId(),
                ITEM.create(),
                new Where.At(list.path().child(list.element().children().size())),
                arguments.flag("focus", false));
    }

    /** Another program's {@code details} has its content loose beside the summary, and no list around it. */
    private static List<Element> read(HtmlElement details, List<Node> children) {
        Predicate<Node> isHeading = node -> node instanceof Element element && element.is(HEADING.type());
        Node heading = children.stream().filter(isHeading).findFirst().orElseGet(HEADING::create);
        List<Node> rest = children.stream().filter(node -> node != heading).toList();
        boolean own = details.parent()
                .filter(parent -> parent.hasClass("q-accordion"))
                .isPresent();
        Element item = ITEM.create(
                Props.of(EXPANDED, details.hasAttr("open")),
                own ? children : List.of(heading, CONTENT.create(Props.EMPTY, rest)));
        return List.of(own ? item : LIST.create(Props.EMPTY, List.of(item)));
    }
}

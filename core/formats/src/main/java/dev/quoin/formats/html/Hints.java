package dev.quoin.formats.html;

import dev.quoin.api.QuoinException;
import dev.quoin.api.html.Html;
import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.core.shared.json.Json;
import dev.quoin.formats.html.markup.TagView;
import dev.quoin.formats.html.markup.Trees;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that the writer adds where the plugins' own readers would miss something, so that reading the HTML
 * gives the same document.
 */
final class Hints {
    /** The element's type. */
    static final String ELEMENT = "data-element";

    /** Props, as JSON, to lay over those that the readers find. */
    static final String PROPS = "data-props";

    /** The id of an element that a prop refers to. */
    static final String ID = "data-id";

    static final String DEPTH = "data-depth";

    /** A mark and its value, as JSON. */
    static final String MARK = "data-mark";

    /** Line ends inside this tag are soft breaks. */
    static final String SOFT_BREAKS = "data-soft-breaks";

    /** A tag that a renderer added around or beside the content: {@link #SKIP} or {@link #THROUGH}. */
    static final String DECOR = "data-decor";

    static final String SKIP = "skip";
    static final String THROUGH = "through";

    private static final Pattern SUSPECT = Pattern.compile("(?i):(?<=script:|data:)|=(?<=on[a-z]{3,20}=)");

    private Hints() {}

    /** The element's tag with its type and props, less what the readers get from the tag itself. */
    static Tag describe(Tag tag, TagView view, ElementSpec spec, Element element, HtmlRules rules, boolean exact) {
        List<Node> read = exact
                ? List.of()
                : rules.readElement(view, List.of(), Props.EMPTY).orElse(List.of());
        Element recognised =
                read.size() == 1 && read.get(0) instanceof Element only && only.is(spec.type()) ? only : null;
        Props found = recognised == null ? spec.defaults() : recognised.props();
        Props missed = Props.EMPTY;
        if (!found.equals(element.props())) {
            missed = element.props()
                    .filter((key, value) -> !key.equals(NodeType.KEY)
                            && !Objects.equals(value, found.has(key) ? found.get(key) : defaultOf(spec, key)));
            for (int i = 0; i < found.size(); i++) {
                String key = found.keyAt(i);
                if (!key.equals(NodeType.KEY)
                        && !element.props().has(key)
                        && !Objects.equals(found.valueAt(i), defaultOf(spec, key))) {
                    missed = missed.with(key, defaultOf(spec, key));
                }
            }
        }
        Tag described = recognised == null ? tag.attr(ELEMENT, spec.type()) : tag;
        return missed.isEmpty() ? described : described.attr(PROPS, json(missed));
    }

    /** JSON in which nothing looks like a script, even to a filter further on that goes by appearances. */
    static String json(Props props) {
        return SUSPECT.matcher(Json.write(props))
                .replaceAll(match -> match.group().equals(":") ? "\\\\u003a" : "\\\\u003d");
    }

    /** An optional prop says something by being there at all. */
    private static @Nullable Object defaultOf(ElementSpec spec, String key) {
        return spec.defaults().get(key);
    }

    /** The object in an attribute. One that a person has broken is passed over, and costs no text. */
    static Props object(HtmlElement element, String attribute) {
        try {
            return element.hasAttr(attribute) ? Json.readObject(element.attr(attribute)) : Props.EMPTY;
        } catch (QuoinException malformed) {
            return Props.EMPTY;
        }
    }

    /** Marks what a renderer drew besides the content, so that it is not read as content. */
    static Tag markDecor(Tag tag, TagView view, HtmlRules rules, boolean verbatim) {
        List<Html> children = Trees.flat(tag.children());
        if (children.size() == 1 && children.get(0) instanceof Html.Slot) {
            return tag;
        }
        return tag.withChildren(children.stream()
                .map(child -> {
                    if (child instanceof Html.Slot) {
                        return child;
                    }
                    if (!(child instanceof Tag inner)) {
                        return Html.tag("span").attr(DECOR, SKIP).add(child);
                    }
                    if (!Trees.hasSlot(inner)) {
                        return Trees.isContentFree(inner) ? inner : inner.attr(DECOR, SKIP);
                    }
                    TagView innerView = view.child(inner);
                    boolean read = !verbatim
                            && (rules.readElement(innerView, List.of(), Props.EMPTY)
                                            .isPresent()
                                    || !rules.readMarks(innerView, Props.EMPTY).isEmpty());
                    return markDecor(inner, innerView, rules, verbatim).attr(DECOR, read ? THROUGH : null);
                })
                .toList());
    }
}

package dev.quoin.formats.html;

import static java.util.Objects.requireNonNull;

import dev.quoin.formats.html.markup.JsoupView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Rewrites the lists of Word and Google Docs as the nested lists that they stand for. */
final class OfficeLists {
    private static final Pattern LEVEL = Pattern.compile("(?i)\\bl(\\d+)\\s+level(\\d{1,2})");
    private static final Pattern NUMBERING = Pattern.compile("\\(?(\\d{1,9}|\\p{L}{1,6}(?=[.)]))[\\d.)]*");

    private record OpenList(int level, String wordId, Element list) {}

    private final Deque<OpenList> open = new ArrayDeque<>();

    /**
     * The emptied elements that stand where moved ones were, each with the element before it that stays. Taking them
     * out one by one would renumber their siblings each time.
     */
    private final IdentityHashMap<Node, Optional<Element>> husks = new IdentityHashMap<>();

    private OfficeLists() {}

    static void rewrite(Element body) {
        var lists = new OfficeLists();
        for (Element element : body.getAllElements()) {
            if (element.nameIs("o:p")
                    && element.wholeText().replace('\u00A0', ' ').isBlank()) {
                element.empty();
            } else if (element.nameIs("ul") || element.nameIs("ol")) {
                lists.nestInPreviousItem(element);
            } else if (element.nameIs("p")
                    && element.hasParent()
                    && element.attr("style").contains("mso-list")) {
                lists.add(element);
            }
        }
        lists.dropHusks();
    }

    private Element moveOut(Element element) {
        husks.put(element, previous(element));
        return element.shallowClone().appendChildren(element.childNodes());
    }

    private Optional<Element> previous(Element element) {
        Element previous = element.previousElementSibling();
        return husks.getOrDefault(previous, Optional.ofNullable(previous));
    }

    private void dropHusks() {
        for (Node parent : husks.keySet().stream().map(Node::parent).distinct().toList()) {
            List<Node> kept = parent.childNodes().stream()
                    .filter(child -> !husks.containsKey(child))
                    .toList();
            ((Element) parent).empty().appendChildren(kept);
        }
    }

    /** Google Docs puts a nested list beside its item, and not in it. */
    private void nestInPreviousItem(Element list) {
        previous(list).filter(item -> item.nameIs("li")).ifPresent(item -> item.appendChild(moveOut(list)));
    }

    /** Word has no lists, only paragraphs with a level in their style and a marker in their text. */
    private void add(Element paragraph) {
        Matcher style = LEVEL.matcher(new JsoupView(paragraph).style("mso-list"));
        if (!style.find()) {
            return;
        }
        int level = Integer.parseInt(style.group(2));
        Matcher number = NUMBERING.matcher(takeMarker(paragraph));
        String kind = number.matches() ? "ol" : "ul";
        if (!open.isEmpty()
                && previous(paragraph).orElse(null) != open.getLast().list()) {
            open.clear();
        }
        while (!open.isEmpty()
                && (open.getFirst().level() > level
                        || (open.getFirst().level() == level
                                && !(open.getFirst().list().nameIs(kind)
                                        && open.getFirst().wordId().equals(style.group(1)))))) {
            open.removeFirst();
        }
        if (open.isEmpty() || open.getFirst().level() < level) {
            var list = new Element(kind);
            if (kind.equals("ol") && number.group().matches("([2-9]|\\d{2,9})[.)]?")) {
                list.attr("start", number.group(1));
            }
            if (open.isEmpty()) {
                paragraph.replaceWith(list);
            } else {
                requireNonNull(open.getFirst().list().lastElementChild()).appendChild(list);
            }
            open.addFirst(new OpenList(level, style.group(1), list));
        }
        open.getFirst().list().appendChild((paragraph.hasParent() ? moveOut(paragraph) : paragraph).tagName("li"));
    }

    private static String takeMarker(Element paragraph) {
        List<Node> marker = new ArrayList<>();
        boolean inMarker = false;
        for (Node node : paragraph.childNodes()) {
            if (node instanceof Comment comment) {
                inMarker = comment.getData().contains("supportLists");
            } else if (inMarker) {
                marker.add(node);
            }
        }
        if (marker.isEmpty()) {
            paragraph.stream()
                    .filter(inner -> new JsoupView(inner).style("mso-list").equalsIgnoreCase("ignore"))
                    .findFirst()
                    .ifPresent(marker::add);
        }
        marker.forEach(Node::remove);
        return marker.stream()
                .map(node -> node instanceof Element element
                        ? element.text()
                        : node instanceof TextNode text ? text.text() : "")
                .collect(Collectors.joining())
                .replace('\u00A0', ' ')
                .strip();
    }
}

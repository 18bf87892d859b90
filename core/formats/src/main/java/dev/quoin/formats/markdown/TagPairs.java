package dev.quoin.formats.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Pairs the start and end tags among a node's children. */
final class TagPairs {
    private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][A-Za-z0-9-]*)");
    private static final Pattern INERT_TEXT = Pattern.compile("[\\p{L}\\p{N} .,;:'?!+/()=%-]*");

    private final IdentityHashMap<Node, Node> ends = new IdentityHashMap<>();

    TagPairs(Node parent) {
        Map<String, Deque<Node>> open = new HashMap<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            Matcher tag = child instanceof HtmlInline html ? TAG.matcher(html.getLiteral()) : null;
            if (tag != null && tag.lookingAt()) {
                Deque<Node> starts =
                        open.computeIfAbsent(tag.group(2).toLowerCase(Locale.ROOT), name -> new ArrayDeque<>());
                if (tag.group(1).isEmpty()) {
                    starts.addFirst(child);
                } else if (!starts.isEmpty()) {
                    ends.put(starts.removeFirst(), child);
                }
            }
        }
    }

    /** The end tag of a start tag, if it comes before {@code limit}, as it does unless tags overlap. */
    @Nullable
    Node endOf(Node start, @Nullable Node limit) {
        Node end = ends.get(start);
        for (Node between = start; end != null && limit != null && between != end; between = between.getNext()) {
            if (between == limit) {
                return null;
            }
        }
        return end;
    }

    /** The markup from one tag to another, if there is no Markdown between them: {@code <kbd>Ctrl</kbd>}. */
    static @Nullable String markup(Node start, Node end) {
        var markup = new StringBuilder();
        for (Node node = start; node != end.getNext(); node = node.getNext()) {
            if (node instanceof HtmlInline html) {
                markup.append(html.getLiteral());
            } else if (node instanceof Text text
                    && INERT_TEXT.matcher(text.getLiteral()).matches()) {
                markup.append(text.getLiteral());
            } else {
                return null;
            }
        }
        return markup.toString();
    }
}

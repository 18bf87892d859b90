package dev.quoin.core.registry;

import dev.quoin.api.Limits;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.Area;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns away a result that is too deep or too large, while the plugin that made it can still be blamed. A tree that
 * holds itself is too deep, and one that holds the same branch over and over is too large.
 */
final class Results {
    /** Why a result cannot be used. */
    static final class Unfit extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unfit(String what) {
            super("it returned " + what, null, false, false);
        }
    }

    /** About what a node takes when it is written, in characters. */
    private static final int NODE = 16;

    private static final int ELEMENT = 3 * NODE;

    private final long largest;
    private final long deepestElement;
    private final long deepest;

    Results(Limits limits) {
        Limits.Limit bytes = Limits.Limit.DOCUMENT_BYTES;
        largest = 2 * Math.max(limits.get(bytes), Limits.DEFAULT.get(bytes));
        deepestElement = limits.get(Limits.Limit.NESTING);
        deepest = Math.max(3 * deepestElement, limits.get(Limits.Limit.HTML_NESTING) + 64);
    }

    void check(@Nullable Object result) {
        if (result instanceof Optional<?> optional) {
            check(optional.orElse(null));
        } else if (result instanceof Element element) {
            spend(element, deepestElement, largest);
        } else if (result instanceof Area area) {
            check(List.of(area.elementIds(), area.copy(), area.text()));
        } else if (result instanceof Html html) {
            spend(html, deepest, largest);
        } else if (result instanceof org.commonmark.node.Node markdown) {
            spend(markdown, deepest, largest);
        } else if (result != null) {
            spendOnValue(result instanceof DropChanges changes ? changes.toProps() : result, deepest, largest);
        }
    }

    // Each of these takes the levels and the size that are left, and returns the size that is left after its tree.

    private long spend(Html html, long levels, long size) {
        long left = take(levels, size, NODE);
        List<Html> children = List.of();
        if (html instanceof Tag tag) {
            left = spend(tag.styles(), 2, spend(tag.attributes(), 2, left));
            children = tag.children();
        } else if (html instanceof Html.Fragment fragment) {
            children = fragment.children();
        } else if (html instanceof Html.Characters text) {
            left = take(levels, left, text.text().length());
        } else if (html instanceof Html.Untrusted untrusted) {
            left = take(levels, left, untrusted.markup().length());
        }
        for (int i = 0; i < children.size(); i++) {
            left = spend(children.get(i), levels - 1, left);
        }
        return left;
    }

    private long spend(Element element, long levels, long size) {
        long left = take(levels, size, ELEMENT + element.storedText().orElse("").length());
        left = spend(element.extra(), deepest, spend(element.props(), deepest, left));
        for (Node child : element.children()) {
            left = spendOnValue(child, levels - 1, left);
        }
        return left;
    }

    private long spend(Props props, long levels, long size) {
        long left = size;
        for (int i = 0; i < props.size(); i++) {
            left = spendOnValue(
                    props.valueAt(i),
                    levels - 1,
                    take(levels, left, props.keyAt(i).length() + (long) NODE));
        }
        return left;
    }

    private long spend(org.commonmark.node.Node node, long levels, long size) {
        long left = take(levels, size, NODE + (long) requireLiteral(node).length());
        for (var child = node.getFirstChild(); child != null; child = child.getNext()) {
            left = spend(child, levels - 1, left);
        }
        return left;
    }

    private long spendOnValue(@Nullable Object value, long levels, long size) {
        if (value instanceof String text) {
            return take(1, size, text.length() + 1L);
        } else if (value instanceof Text text) {
            return spend(text.marks(), deepest, take(1, size, text.text().length() + 1L));
        } else if (value instanceof Element element) {
            return spend(element, levels, size);
        } else if (value instanceof Props props) {
            return spend(props, levels, size);
        }
        long left = take(1, size, NODE);
        Object inner =
                value instanceof Block block ? block.value() : value instanceof Map<?, ?> map ? map.values() : value;
        if (inner instanceof Collection<?> items) {
            left = take(levels, left, 1);
            for (Object item : items) {
                left = spendOnValue(item, levels - 1, left);
            }
        }
        return left;
    }

    private long take(long levels, long size, long amount) {
        if (levels <= 0) {
            throw new Unfit("a tree that is too deep, or that holds itself");
        } else if (amount > size) {
            throw new Unfit("more than a document may hold");
        }
        return size - amount;
    }

    /** commonmark-java lets a node be made without the one thing that it stands for. */
    private static String requireLiteral(org.commonmark.node.Node node) {
        String literal = "";
        if (node instanceof org.commonmark.node.Text text) {
            literal = text.getLiteral();
        } else if (node instanceof org.commonmark.node.Code code) {
            // A mark's node comes empty, for the writer to fill.
            code.setLiteral(Objects.requireNonNullElse(code.getLiteral(), ""));
            literal = code.getLiteral();
        } else if (node instanceof org.commonmark.node.FencedCodeBlock code) {
            literal = code.getLiteral();
        } else if (node instanceof org.commonmark.node.IndentedCodeBlock code) {
            literal = code.getLiteral();
        } else if (node instanceof org.commonmark.node.HtmlBlock html) {
            literal = html.getLiteral();
        } else if (node instanceof org.commonmark.node.HtmlInline html) {
            literal = html.getLiteral();
        } else if (node instanceof org.commonmark.node.Link link) {
            literal = link.getDestination();
        } else if (node instanceof org.commonmark.node.Image image) {
            literal = image.getDestination();
        }
        if (literal == null) {
            throw new Unfit("an empty " + node.getClass().getSimpleName() + " node");
        }
        return literal;
    }
}

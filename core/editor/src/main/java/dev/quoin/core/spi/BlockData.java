package dev.quoin.core.spi;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.model.Align;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Orphan;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Blocks and nodes to and from the objects of the JSON format. Whatever it does not know travels in {@code extra}. */
public final class BlockData {
    private static final Set<String> BLOCK_KEYS = Set.of("id", "type", "value", "meta");
    private static final String META = "meta";
    private static final String PROPS = "props";
    private static final String PLAIN_TEXT = "plainText";

    private BlockData() {}

    /** The block's object, with no {@code meta.order} if {@code order} is negative. */
    public static Props of(Block block, int order) {
        Props.Builder meta = Props.builder();
        if (order >= 0) {
            meta.put("order", order);
        }
        meta.put("depth", block.depth());
        if (block.extra().get(META) instanceof Props unknown) {
            unknown.forEach(meta::put);
        }
        block.align().ifPresent(align -> meta.put("align", align.stored()));
        block.orphan()
                .ifPresent(orphan -> meta.put("orphan", Props.of("type", orphan.type(), "value", of(orphan.value()))));
        Props.Builder data =
                Props.builder().put("id", block.id()).put("type", block.type()).put("value", of(block.value()));
        block.extra().forEach(data::put);
        return data.put(META, meta.build()).build();
    }

    public static List<Props> of(List<? extends Node> nodes) {
        List<Props> data = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            data.add(of(node));
        }
        return data;
    }

    public static Props of(Node node) {
        if (node instanceof Text text) {
            return Props.of("text", text.text()).with(text.marks());
        }
        Element element = (Element) node;
        Props.Builder data = Props.builder()
                .put("id", element.id())
                .put("type", element.type())
                .put("children", of(element.children()));
        element.extra().forEach(data::put);
        if (!element.props().isEmpty()) {
            data.put(PROPS, element.props());
        }
        element.storedText().ifPresent(text -> data.put(PLAIN_TEXT, text));
        return data.build();
    }

    /** Reads a block, which gets {@code fallbackId} if it has no id. */
    public static Block block(@Nullable Object value, String fallbackId) {
        if (!(value instanceof Props data)) {
            throw invalid("a block must be an object");
        }
        Props meta = data.get(META) instanceof Props given ? given : Props.EMPTY;
        Align align = Align.parse(meta.get("align")).orElse(null);
        Orphan orphan = meta.get("orphan") instanceof Props original
                        && original.get("type") instanceof String type
                        && original.get("value") instanceof List
                ? new Orphan(type, roots(original))
                : null;
        Props unknownMeta = meta.filter((key, ignored) -> switch (key) {
            case "order", "depth" -> false;
            case "align" -> align == null;
            case "orphan" -> orphan == null;
            default -> true;
        });
        Props extra = data.filter((key, ignored) -> !BLOCK_KEYS.contains(key));
        return Block.of(idOf(data).orElse(fallbackId), typeOf(data, "a block"), roots(data))
                .withDepth(depthOf(meta))
                .withAlign(align)
                .withOrphan(orphan)
                .withExtra(unknownMeta.isEmpty() ? extra : extra.with(META, unknownMeta));
    }

    public static List<Node> nodes(@Nullable Object value) {
        if (!(value instanceof List<?> items)) {
            throw invalid("\"children\" must be a list");
        }
        List<Node> nodes = new ArrayList<>(items.size());
        for (Object item : items) {
            nodes.add(node(item));
        }
        return nodes;
    }

    public static Element element(@Nullable Object value) {
        if (node(value) instanceof Element element) {
            return element;
        }
        throw invalid("an element must have a \"type\" and \"children\"");
    }

    private static Node node(@Nullable Object value) {
        if (!(value instanceof Props data)) {
            throw invalid("an element or a text must be an object, not " + value);
        }
        if (!data.has("children") && data.has("text")) {
            if (data.get("text") instanceof String text) {
                return new Text(text, data.without("text"));
            }
            throw invalid("\"text\" must be a string, not " + data.get("text"));
        }
        Props props = data.get(PROPS) instanceof Props given ? given : Props.EMPTY;
        String plainText = data.get(PLAIN_TEXT) instanceof String text ? text : null;
        Props extra = data.filter((key, ignored) -> switch (key) {
            case "id", "type", "children" -> false;
            case PROPS -> props.isEmpty();
            case PLAIN_TEXT -> plainText == null;
            default -> true;
        });
        List<Node> children = data.get("children") == null ? Inlines.EMPTY : nodes(data.get("children"));
        Element element = Element.of(idOf(data).orElseGet(Ids::next), typeOf(data, "an element"), props, children);
        return plainText == null && extra.isEmpty()
                ? element
                : element.withStoredText(plainText).withExtra(extra);
    }

    private static List<Element> roots(Props data) {
        if (!(data.get("value") instanceof List<?> items)) {
            throw invalid("\"value\" must be a list of elements");
        }
        return items.isEmpty()
                ? List.of(Element.of(Block.DEFAULT_ELEMENT))
                : items.stream().map(BlockData::element).toList();
    }

    private static int depthOf(Props meta) {
        Object depth = meta.get("depth");
        if (depth == null || depth instanceof Integer) {
            return depth == null ? 0 : Math.max(0, (Integer) depth);
        }
        throw invalid("\"meta.depth\" must be a whole number, not " + depth);
    }

    private static Optional<String> idOf(Props data) {
        Object id = data.get("id");
        return id instanceof String || id instanceof Number
                ? Optional.of(id.toString()).filter(text -> !text.isEmpty())
                : Optional.empty();
    }

    private static String typeOf(Props data, String what) {
        if (data.get("type") instanceof String type && !type.isEmpty()) {
            // A document repeats a few names many times.
            return type.intern();
        }
        throw invalid(what + " needs a \"type\"");
    }
}

package dev.quoin.core.spi;

import static dev.quoin.api.QuoinException.invalid;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Align;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Orphan;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads blocks and nodes straight from JSON's tokens. Whatever it does not know travels in {@code extra}. */
public final class BlockParser {
    /** What {@link #readAll} hands over. */
    public interface Receiver {
        void accept(Block block, OptionalDouble order);
    }

    private static final int MOST_SHARED = 1000;

    private final JsonParser in;

    /** A document repeats a few names, props and marks many times, and holds each once. */
    private final Map<Object, Object> shared = new HashMap<>();

    private final Set<String> elementIds = new HashSet<>();
    private boolean repeatsIds;
    private @Nullable Object order;

    BlockParser(JsonParser in) {
        this.in = in;
    }

    /** Reads an object of blocks by id, also each block of a repeated key. Returns whether any element id is repeated. */
    public static boolean readAll(String json, Receiver receiver) {
        return Json.parse(json, in -> new BlockParser(in).all(receiver));
    }

    /** Reads a block, which gets {@code fallbackId} if it has no id. */
    public static Block read(String json, String fallbackId) {
        return Json.parse(json, in -> new BlockParser(in).block(fallbackId));
    }

    private boolean all(Receiver receiver) throws IOException {
        if (!in.isExpectedStartObjectToken()) {
            throw invalid("the JSON must be an object of blocks by id, and begins with " + in.getText());
        }
        for (String key = nextKey(); key != null; key = nextKey()) {
            try {
                Block block = block(key.isEmpty() ? Ids.next() : key);
                if (order != null && !(order instanceof Number)) {
                    throw invalid("\"meta.order\" must be a number, not \"" + order + "\"");
                }
                receiver.accept(
                        block,
                        order instanceof Number place
                                ? OptionalDouble.of(place.doubleValue())
                                : OptionalDouble.empty());
            } catch (QuoinException e) {
                throw new QuoinException(e.kind(), "block \"" + key + "\": " + e.getMessage(), e);
            }
        }
        return repeatsIds;
    }

    private Block block(String fallbackId) throws IOException {
        if (!in.isExpectedStartObjectToken()) {
            throw invalid("a block must be an object, not " + Json.describe(in));
        }
        Object id = null;
        Object type = null;
        List<Node> value = null;
        Props meta = Props.EMPTY;
        Props.Builder extra = Props.builder();
        for (String key = nextKey(); key != null; key = nextKey()) {
            switch (key) {
                case "id" -> id = Json.value(in);
                case "type" -> type = Json.value(in);
                case "value" -> value = nodes("\"value\" must be a list of elements");
                case "meta" -> meta = Json.value(in) instanceof Props given ? given : Props.EMPTY;
                default -> extra.put(key, Json.value(in));
            }
        }
        order = meta.get("order");
        Block block = Block.of(isId(id) ? String.valueOf(id) : fallbackId, typeOf(type, "a block"), roots(value));
        return withMeta(block, meta, extra.build());
    }

    private static Block withMeta(Block block, Props meta, Props extra) {
        Align align = Align.parse(meta.get("align")).orElse(null);
        Orphan orphan = meta.get("orphan") instanceof Props original
                        && original.get("type") instanceof String type
                        && original.get("value") instanceof List<?> value
                ? new Orphan(type, roots(BlockData.nodes(value)))
                : null;
        Props unknown = meta.filter((key, ignored) -> switch (key) {
            case "order", "depth" -> false;
            case "align" -> align == null;
            case "orphan" -> orphan == null;
            default -> true;
        });
        return block.withDepth(depthOf(meta.get("depth")))
                .withAlign(align)
                .withOrphan(orphan)
                .withExtra(unknown.isEmpty() ? extra : extra.with("meta", unknown));
    }

    List<Node> nodes(String complaint) throws IOException {
        if (!in.isExpectedStartArrayToken()) {
            throw invalid(complaint);
        }
        List<Node> nodes = new ArrayList<>(2);
        while (in.nextToken() != JsonToken.END_ARRAY) {
            nodes.add(node());
        }
        return nodes;
    }

    private Node node() throws IOException {
        if (!in.isExpectedStartObjectToken()) {
            throw invalid("an element or a text must be an object, not " + Json.describe(in));
        }
        Json.checkDepth(in);
        List<Node> children = null;
        Props.Builder members = Props.builder();
        for (String key = nextKey(); key != null; key = nextKey()) {
            if (key.equals("children")) {
                children = in.hasToken(JsonToken.VALUE_NULL) ? Inlines.EMPTY : nodes("\"children\" must be a list");
            } else {
                members.put(key, Json.value(in));
            }
        }
        Props data = members.build();
        return children == null && data.has("text")
                ? text(data)
                : element(data, children == null ? Inlines.EMPTY : children);
    }

    private Text text(Props data) {
        if (!(data.get("text") instanceof String text)) {
            throw invalid("\"text\" must be a string, not " + data.get("text"));
        }
        if (data.size() > 1) {
            return new Text(text, share(data.without("text")));
        }
        return text.isEmpty() ? Text.EMPTY : Text.of(text);
    }

    private Element element(Props data, List<Node> children) {
        Props props = data.get("props") instanceof Props given ? given : Props.EMPTY;
        String plainText = data.get("plainText") instanceof String text ? text : null;
        Props extra = data.filter((key, ignored) -> switch (key) {
            case "id", "type" -> false;
            case "props" -> props.isEmpty();
            case "plainText" -> plainText == null;
            default -> true;
        });
        String id = isId(data.get("id")) ? String.valueOf(data.get("id")) : Ids.next();
        repeatsIds |= !elementIds.add(id);
        Element element = Element.of(id, typeOf(data.get("type"), "an element"), share(props), children);
        return plainText == null && extra.isEmpty()
                ? element
                : element.withStoredText(plainText).withExtra(extra);
    }

    /** Equal props may list their keys in another order, which is kept. */
    private Props share(Props props) {
        Props known = (Props) shared(props);
        for (int i = 0; known != props && i < props.size(); i++) {
            if (!known.keyAt(i).equals(props.keyAt(i))
                    || props.valueAt(i) instanceof Props
                    || props.valueAt(i) instanceof List) {
                return props;
            }
        }
        return known;
    }

    private Object shared(Object value) {
        Object known = shared.get(value);
        if (known == null && shared.size() < MOST_SHARED) {
            shared.put(value, value);
        }
        return known == null ? value : known;
    }

    private String typeOf(@Nullable Object type, String what) {
        if (type instanceof String name && !name.isEmpty()) {
            return (String) shared(name);
        }
        throw invalid(what + " needs a \"type\"");
    }

    /** Moves on to the next member's value. */
    private @Nullable String nextKey() throws IOException {
        String key = in.nextFieldName();
        if (key != null) {
            in.nextToken();
        }
        return key;
    }

    private static List<Element> roots(@Nullable List<Node> value) {
        if (value == null) {
            throw invalid("\"value\" must be a list of elements");
        }
        List<Element> roots = new ArrayList<>(1);
        value.forEach(node -> roots.add(asElement(node)));
        return roots.isEmpty() ? List.of(Element.of(Block.DEFAULT_ELEMENT)) : roots;
    }

    static Element asElement(Node node) {
        if (node instanceof Element element) {
            return element;
        }
        throw invalid("an element must have a \"type\" and \"children\"");
    }

    private static int depthOf(@Nullable Object depth) {
        if (depth == null || depth instanceof Integer) {
            return depth == null ? 0 : Math.max(0, (Integer) depth);
        }
        throw invalid("\"meta.depth\" must be a whole number, not " + depth);
    }

    private static boolean isId(@Nullable Object id) {
        return id instanceof Number || (id instanceof String text && !text.isEmpty());
    }
}

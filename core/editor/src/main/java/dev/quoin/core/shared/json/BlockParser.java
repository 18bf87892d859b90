package dev.quoin.core.shared.json;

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
    private static final int CHARACTERS_PER_ID = 100;

    private final JsonParser in;

    /** A document repeats a few names, props and marks many times, and holds each once. */
    private final Map<Object, Object> shared = new HashMap<>();

    private final Set<String> ids;
    private boolean repeatsIds;
    private @Nullable Object order;
    private @Nullable Object depth;

    private BlockParser(JsonParser in, String json) {
        this.in = in;
        this.ids = new HashSet<>(json.length() / CHARACTERS_PER_ID);
    }

    /** Reads an object of blocks by id, also each block of a repeated key. Returns whether any id is repeated. */
    public static boolean readAll(String json, Receiver receiver) {
        return Json.parse(json, in -> new BlockParser(in, json).all(receiver));
    }

    /** Reads a block, which gets {@code fallbackId} if it has no id. */
    public static Block read(String json, String fallbackId) {
        return Json.parseStored(json, in -> new BlockParser(in, json).block(fallbackId));
    }

    static List<Node> readNodes(String json) {
        return Json.parseStored(json, in -> new BlockParser(in, json).nodes("\"children\" must be a list"));
    }

    private boolean all(Receiver receiver) throws IOException {
        if (!in.isExpectedStartObjectToken()) {
            throw invalid("the JSON must be an object of blocks by id, and begins with " + in.getText());
        }
        for (String key = nextKey(); key != null; key = nextKey()) {
            try {
                Block block = block(key);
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
        Props.Builder extra = null;
        order = null;
        depth = null;
        for (String key = nextKey(); key != null; key = nextKey()) {
            switch (key) {
                case "id" -> id = Json.value(in);
                case "type" -> type = Json.value(in);
                case "value" -> value = nodes("\"value\" must be a list of elements");
                case "meta" -> meta = meta();
                default -> extra = put(extra, key, Json.value(in));
            }
        }
        Block block = Block.of(idOf(id, fallbackId), typeOf(type, "a block"), roots(value));
        int level = depthOf(depth);
        block = level == 0 ? block : block.withDepth(level);
        return meta.isEmpty() && extra == null ? block : withMeta(block, meta, built(extra));
    }

    /** Notes the order and the depth, which every block has, and returns the other members. */
    private Props meta() throws IOException {
        if (!in.isExpectedStartObjectToken()) {
            Json.value(in);
            return Props.EMPTY;
        }
        Props.Builder rest = null;
        for (String key = nextKey(); key != null; key = nextKey()) {
            switch (key) {
                case "order" -> order = Json.value(in);
                case "depth" -> depth = Json.value(in);
                default -> rest = put(rest, key, Json.value(in));
            }
        }
        return built(rest);
    }

    private static Block withMeta(Block block, Props meta, Props extra) {
        Align align = Align.parse(meta.get("align")).orElse(null);
        Orphan orphan = meta.get("orphan") instanceof Props original
                        && original.get("type") instanceof String type
                        && original.get("value") instanceof List<?> value
                ? new Orphan(type, roots(BlockData.nodes(value)))
                : null;
        Props unknown = meta.filter((key, ignored) -> switch (key) {
            case "align" -> align == null;
            case "orphan" -> orphan == null;
            default -> true;
        });
        return block.withAlign(align)
                .withOrphan(orphan)
                .withExtra(unknown.isEmpty() ? extra : extra.with("meta", unknown));
    }

    private List<Node> nodes(String complaint) throws IOException {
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
        // The usual members are kept apart, so that most nodes need no object for the rest.
        String id = null;
        String type = null;
        String text = null;
        List<Node> children = null;
        Props props = null;
        Props.Builder rest = null;
        for (String key = nextKey(); key != null; key = nextKey()) {
            boolean isString = in.currentToken() == JsonToken.VALUE_STRING;
            if (isString && key.equals("text")) {
                text = in.getText();
            } else if (isString && key.equals("id")) {
                id = in.getText();
            } else if (isString && key.equals("type")) {
                type = in.getText();
            } else if (key.equals("children")) {
                children = in.hasToken(JsonToken.VALUE_NULL) ? Inlines.EMPTY : nodes("\"children\" must be a list");
            } else if (key.equals("props") && in.isExpectedStartObjectToken()) {
                Props given = Json.object(in);
                // Empty ones are kept as an unknown key, to be written as they came.
                rest = given.isEmpty() ? put(rest, key, given) : rest;
                props = given.isEmpty() ? null : given;
            } else {
                rest = put(rest, key, Json.value(in));
            }
        }
        Props others = built(rest);
        if (children == null && (text != null || others.has("text"))) {
            return text(text, withAny(withAny(withAny(others, "id", id), "type", type), "props", props));
        }
        Element element = Element.of(
                idOf(id == null ? others.get("id") : id, ""),
                typeOf(type, "an element"),
                props == null ? Props.EMPTY : share(props),
                children == null ? Inlines.EMPTY : children);
        others = withAny(others, "text", text);
        return others.isEmpty() ? element : withOthers(element, others);
    }

    private static Props.Builder put(Props.@Nullable Builder members, String key, @Nullable Object value) {
        return (members == null ? Props.builder() : members).put(key, value);
    }

    private static Props built(Props.@Nullable Builder members) {
        return members == null ? Props.EMPTY : members.build();
    }

    private static Props withAny(Props props, String key, @Nullable Object value) {
        return value == null ? props : props.with(key, value);
    }

    private Text text(@Nullable String text, Props marks) {
        if (text == null) {
            throw invalid("\"text\" must be a string, not " + marks.get("text"));
        }
        if (marks.isEmpty()) {
            return text.isEmpty() ? Text.EMPTY : Text.of(text);
        }
        return new Text(text, share(marks));
    }

    private static Element withOthers(Element element, Props others) {
        String plainText = others.get("plainText") instanceof String text ? text : null;
        return element.withStoredText(plainText).withExtra(others.filter((key, ignored) -> switch (key) {
            case "id", "type" -> false;
            case "props" -> element.props().isEmpty();
            case "plainText" -> plainText == null;
            default -> true;
        }));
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
        if (depth == null) {
            return 0;
        }
        if (depth instanceof Number number && number.doubleValue() == number.intValue()) {
            return Math.max(0, number.intValue());
        }
        throw invalid("\"meta.depth\" must be a whole number, not "
                + (depth instanceof String ? "\"" + depth + "\"" : depth));
    }

    private String idOf(@Nullable Object given, String fallback) {
        String named = given instanceof Number || given instanceof String ? given.toString() : "";
        String id = !named.isEmpty() ? named : fallback.isEmpty() ? Ids.next() : fallback;
        repeatsIds |= !ids.add(id);
        return id;
    }
}

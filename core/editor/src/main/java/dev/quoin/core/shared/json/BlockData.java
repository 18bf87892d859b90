package dev.quoin.core.shared.json;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Blocks and nodes to and from the objects of the JSON format. Whatever it does not know travels in {@code extra}. */
public final class BlockData {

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
        return BlockParser.read(Json.write(value), fallbackId);
    }

    public static List<Node> nodes(@Nullable Object value) {
        return BlockParser.readNodes(Json.write(value));
    }

    public static Element element(@Nullable Object value) {
        return BlockParser.asElement(nodes(Collections.singletonList(value)).get(0));
    }
}

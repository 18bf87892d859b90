package dev.quoin.formats;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.Limits;
import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Orphan;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.BlockData;
import dev.quoin.core.spi.ElementIds;
import dev.quoin.core.spi.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Yoopta's format: an object of blocks by id. */
final class JsonFormat {
    private record Placed(double order, Block block) {}

    private JsonFormat() {}

    static List<Block> read(String text, Limits limits) {
        List<Placed> placed = new ArrayList<>();
        Json.readMembers(text, (key, value) -> {
            limits.check(Limits.Limit.BLOCKS, placed.size() + 1L);
            try {
                Block block = BlockData.block(value, key.isEmpty() ? Ids.next() : key);
                limits.check(
                        Limits.Limit.NESTING,
                        Math.max(
                                block.depth(),
                                Math.max(
                                        height(block.value()),
                                        height(block.original().value()))));
                placed.add(new Placed(
                        orderOf(value)
                                .orElse(
                                        placed.isEmpty()
                                                ? 0
                                                : placed.get(placed.size() - 1).order()),
                        block));
            } catch (QuoinException e) {
                throw new QuoinException(e.kind(), "block \"" + key + "\": " + e.getMessage(), e);
            }
        });
        placed.sort(Comparator.comparingDouble(Placed::order));
        Set<String> blockIds = new HashSet<>();
        Set<String> elementIds = new HashSet<>();
        List<Block> blocks = new ArrayList<>(placed.size());
        for (Placed each : placed) {
            Block block = blockIds.add(each.block().id())
                    ? each.block()
                    : each.block().withId(Ids.next());
            blocks.add(withUniqueElementIds(block, elementIds));
        }
        return blocks;
    }

    static String write(List<Block> blocks) {
        return Json.writeMembers(
                        blocks.size(),
                        order -> Map.entry(blocks.get(order).id(), BlockData.of(blocks.get(order), order)))
                + "\n";
    }

    /** An orphan shares its ids with its original, so the original's are the ones to count. */
    private static Block withUniqueElementIds(Block block, Set<String> taken) {
        if (block.orphan().isEmpty()) {
            return ElementIds.unique(block, taken);
        }
        Block original = ElementIds.unique(block.original(), taken);
        return block.withOrphan(new Orphan(original.type(), original.value()));
    }

    private static OptionalDouble orderOf(@Nullable Object block) {
        Object order = block instanceof Props data && data.get("meta") instanceof Props meta ? meta.get("order") : null;
        if (order != null && !(order instanceof Number)) {
            throw invalid("\"meta.order\" must be a number, not \"" + order + "\"");
        }
        return order instanceof Number number ? OptionalDouble.of(number.doubleValue()) : OptionalDouble.empty();
    }

    private static int height(List<? extends Node> nodes) {
        int height = 0;
        for (Node node : nodes) {
            height = node instanceof Element element ? Math.max(height, 1 + height(element.children())) : height;
        }
        return height;
    }
}

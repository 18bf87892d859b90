package dev.quoin.core.shared.content;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Orphan;
import dev.quoin.api.model.Props;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives elements new ids. A prop whose name ends in {@code Id} and holds the id of an element in its block follows. */
public final class ElementIds {
    private ElementIds() {}

    /** A copy of a block in which every id is new, its orphaned original's too. */
    public static Block fresh(Block block) {
        Map<String, String> renamed = new HashMap<>();
        UnaryOperator<String> newId = id -> renamed.computeIfAbsent(id, old -> Ids.next());
        Block copy =
                rename(block, newId, renamed).withId(Ids.next()).mapValue(root -> renameOrphans(root, newId, renamed));
        return block.orphan().isEmpty()
                ? copy
                : copy.withOrphan(new Orphan(
                        block.original().type(),
                        rename(block.original(), newId, renamed)
                                .mapValue(root -> renameOrphans(root, newId, renamed))
                                .value()));
    }

    private static Element renameOrphans(Element element, UnaryOperator<String> newId, Map<String, String> renamed) {
        return OrphanData.mapAll(
                element,
                orphan -> Optional.of(orphan.copy(
                        original -> renameOrphans(follow(rename(original, newId), renamed), newId, renamed))));
    }

    /** The block with a new id for each element whose own is in {@code taken}, which gains all of them. */
    public static Block unique(Block block, Set<String> taken) {
        Map<String, String> renamed = new HashMap<>();
        Set<String> inBlock = new HashSet<>();
        return rename(
                block,
                id -> {
                    boolean firstInBlock = inBlock.add(id);
                    if (taken.add(id)) {
                        return id;
                    }
                    String newId = Ids.next();
                    if (firstInBlock) {
                        renamed.put(id, newId);
                    }
                    return newId;
                },
                renamed);
    }

    /** Whether a prop of this name refers to an element. */
    public static boolean isReference(String propName) {
        return propName.endsWith("Id");
    }

    private static Block rename(Block block, UnaryOperator<String> newId, Map<String, String> renamed) {
        Block changed = block.mapValue(root -> rename(root, newId));
        return renamed.isEmpty() ? changed : changed.mapValue(root -> follow(root, renamed));
    }

    private static Element rename(Element element, UnaryOperator<String> newId) {
        String id = newId.apply(element.id());
        return (id.equals(element.id()) ? element : element.withId(id)).mapElements(child -> rename(child, newId));
    }

    private static Element follow(Element element, Map<String, String> renamed) {
        Props props = element.props();
        for (int i = 0; i < props.size(); i++) {
            if (isReference(props.keyAt(i)) && props.valueAt(i) instanceof String id && renamed.containsKey(id)) {
                props = props.with(props.keyAt(i), renamed.get(id));
            }
        }
        return element.withOnlyProps(props).mapElements(child -> follow(child, renamed));
    }
}

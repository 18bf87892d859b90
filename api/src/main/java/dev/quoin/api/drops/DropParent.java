package dev.quoin.api.drops;

import dev.quoin.api.model.Props;
import org.jspecify.annotations.Nullable;

/**
 * Something of the application's that holds a drop, such as a topic or a board. Quoin does not look it up.
 *
 * @param type what kind of thing it is
 * @param id which one
 */
public record DropParent(String type, String id) {
    public DropParent {
        if (type.isEmpty() || id.isEmpty()) {
            throw new DropException.InvalidData("a parent needs a type and an id");
        }
    }

    /** Reads <code>{type, id}</code>. */
    public static DropParent of(@Nullable Object json) {
        if (json instanceof Props parent
                && parent.get("type") instanceof String type
                && parent.get("id") instanceof String id) {
            return new DropParent(type, id);
        }
        throw new DropException.InvalidData("a parent must be an object with the strings \"type\" and \"id\"");
    }

    public Props toProps() {
        return Props.of("type", type, "id", id);
    }
}

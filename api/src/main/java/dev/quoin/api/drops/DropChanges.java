package dev.quoin.api.drops;

import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to do to a drop's fields: {@code DropChanges.NONE.color(RED).union("tags", List.of(id)).delete("markdown")}.
 * Immutable. A later change to a field takes the place of an earlier one.
 */
public final class DropChanges {
    public static final DropChanges NONE = new DropChanges(Props.EMPTY);

    private static final String UNION = "$union";
    private static final String REMOVE = "$remove";

    private final Props json;

    private DropChanges(Props json) {
        this.json = json;
    }

    /** Reads JSON in which each field has a value, null to delete it, or <code>{"$union" | "$remove": [items]}</code>. */
    public static DropChanges of(Props json) {
        return new DropChanges(json);
    }

    public DropChanges type(String type) {
        return set("type", type);
    }

    public DropChanges markdown(String markdown) {
        return set("markdown", markdown);
    }

    public DropChanges color(ContentColor color) {
        return set("color", color.toString());
    }

    public DropChanges parents(Collection<DropParent> parents) {
        return set("parents", plain(parents));
    }

    public DropChanges tags(Collection<String> ids) {
        return set("tags", ids);
    }

    public DropChanges files(Collection<String> ids) {
        return set("files", ids);
    }

    public <T> DropChanges set(Prop<T> field, T value) {
        return new DropChanges(json.with(field, value));
    }

    /** Gives a field a JSON value. */
    public DropChanges set(String field, Object value) {
        return new DropChanges(json.with(field, value));
    }

    public DropChanges delete(String field) {
        return new DropChanges(json.with(field, null));
    }

    /** Adds to a list those items that it lacks. They are JSON values, or {@link DropParent}s. */
    public DropChanges union(String field, Collection<?> items) {
        return set(field, Props.of(UNION, plain(items)));
    }

    /** Takes items out of a list. */
    public DropChanges remove(String field, Collection<?> items) {
        return set(field, Props.of(REMOVE, plain(items)));
    }

    /** The JSON that {@link #of} reads. */
    public Props toProps() {
        return json;
    }

    /** A drop as it would be after these changes. It stores nothing. */
    public Drop applyTo(Drop drop) {
        Props result = drop.toProps();
        for (int i = 0; i < json.size(); i++) {
            String field = json.keyAt(i);
            Object change = json.valueAt(i);
            result = result.with(
                    field,
                    change instanceof Props step
                                    && step.toMap().keySet().stream().anyMatch(key -> key.startsWith("$"))
                            ? changedList(field, result.get(field), step)
                            : change);
        }
        return Drop.of(result);
    }

    private static List<?> changedList(String field, @Nullable Object present, Props step) {
        if (step.size() != 1
                || !Set.of(UNION, REMOVE).contains(step.keyAt(0))
                || !(step.valueAt(0) instanceof List<?> given)) {
            throw new DropException.InvalidData(
                    "\"" + field + "\" takes one of " + UNION + " and " + REMOVE + ", with a list");
        }
        if (!(Objects.requireNonNullElse(present, List.of()) instanceof List<?> items)) {
            throw new DropException.InvalidData("\"" + field + "\" is not a list, so it takes no " + step.keyAt(0));
        }
        Set<?> named = new HashSet<>(given);
        return step.has(UNION)
                ? Stream.concat(items.stream(), given.stream()).distinct().toList()
                : items.stream().filter(item -> !named.contains(item)).toList();
    }

    private static List<Object> plain(Collection<?> items) {
        return items.stream()
                .<Object>map(item -> item instanceof DropParent parent ? parent.toProps() : item)
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof DropChanges other && json.equals(other.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }

    @Override
    public String toString() {
        return json.toString();
    }
}

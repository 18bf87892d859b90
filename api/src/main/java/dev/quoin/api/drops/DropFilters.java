package dev.quoin.api.drops;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which drops to keep: {@code DropFilters.DEFAULT.types(List.of("image")).deleted(true)}. Immutable. A drop must pass
 * every filter.
 */
public final class DropFilters implements Predicate<Drop> {
    /** Every drop that is not in the trash. */
    public static final DropFilters DEFAULT = new DropFilters(Set.of(), Set.of(), null, null, null, false);

    /** Every drop. */
    public static final DropFilters ALL = DEFAULT.active(true).deleted(true);

    private final Set<String> types;
    private final Set<String> tags;
    private final @Nullable ContentColor color;
    private final @Nullable DropParent parent;
    private final @Nullable Boolean active;
    private final boolean deleted;

    private DropFilters(
            Set<String> types,
            Set<String> tags,
            @Nullable ContentColor color,
            @Nullable DropParent parent,
            @Nullable Boolean active,
            boolean deleted) {
        this.types = types;
        this.tags = tags;
        this.color = color;
        this.parent = parent;
        this.active = active;
        this.deleted = deleted;
    }

    /** Keeps drops of any of these types. With none, it keeps all. */
    public DropFilters types(Collection<String> anyOf) {
        return new DropFilters(Set.copyOf(anyOf), tags, color, parent, active, deleted);
    }

    /** Keeps drops that have all of these tags. */
    public DropFilters tags(Collection<String> allOf) {
        return new DropFilters(types, Set.copyOf(allOf), color, parent, active, deleted);
    }

    public DropFilters color(ContentColor wanted) {
        return new DropFilters(types, tags, wanted, parent, active, deleted);
    }

    public DropFilters parent(DropParent wanted) {
        return new DropFilters(types, tags, color, wanted, active, deleted);
    }

    /** Whether to keep drops outside the trash. Unless this is called, it is the opposite of {@link #deleted(boolean)}. */
    public DropFilters active(boolean kept) {
        return new DropFilters(types, tags, color, parent, kept, deleted);
    }

    /** Whether to keep drops in the trash. */
    public DropFilters deleted(boolean kept) {
        return new DropFilters(types, tags, color, parent, active, kept);
    }

    public Set<String> types() {
        return types;
    }

    public Set<String> tags() {
        return tags;
    }

    public Optional<ContentColor> color() {
        return Optional.ofNullable(color);
    }

    public Optional<DropParent> parent() {
        return Optional.ofNullable(parent);
    }

    public boolean active() {
        return active == null ? !deleted : active;
    }

    public boolean deleted() {
        return deleted;
    }

    @Override
    public boolean test(Drop drop) {
        return (drop.deleted() ? deleted : active())
                && (types.isEmpty() || types.contains(drop.type()))
                && drop.tags().containsAll(tags)
                && (color == null || color == drop.color())
                && (parent == null || drop.parents().contains(parent));
    }
}

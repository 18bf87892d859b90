package dev.quoin.api.editor;

import dev.quoin.api.model.Range;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Where a client is, by block index: {@code EditorPath.at(5).select(List.of(3, 4, 5))}. Immutable. */
public final class EditorPath {
    /** Nowhere. */
    public static final EditorPath NONE = new EditorPath(OptionalInt.empty(), List.of(), null, null);

    private final OptionalInt current;
    private final List<Integer> selected;
    private final @Nullable Range selection;
    private final @Nullable String source;

    private EditorPath(
            OptionalInt current, List<Integer> selected, @Nullable Range selection, @Nullable String source) {
        this.current = current;
        this.selected = selected;
        this.selection = selection;
        this.source = source;
    }

    public static EditorPath at(int index) {
        return new EditorPath(OptionalInt.of(index), List.of(), null, null);
    }

    /** Selects whole blocks. */
    public EditorPath select(List<Integer> indexes) {
        return new EditorPath(current, List.copyOf(indexes), selection, source);
    }

    public EditorPath selection(Range range) {
        return new EditorPath(current, selected, range, source);
    }

    /** What made the selection, such as {@code keyboard} or {@code selection-box}. */
    public EditorPath source(String name) {
        return new EditorPath(current, selected, selection, name);
    }

    public OptionalInt current() {
        return current;
    }

    public List<Integer> selected() {
        return selected;
    }

    public Optional<Range> selection() {
        return Optional.ofNullable(selection);
    }

    public Optional<String> source() {
        return Optional.ofNullable(source);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof EditorPath other
                && current.equals(other.current)
                && selected.equals(other.selected)
                && Objects.equals(selection, other.selection)
                && Objects.equals(source, other.source);
    }

    @Override
    public int hashCode() {
        return Objects.hash(current, selected, selection, source);
    }

    @Override
    public String toString() {
        return "current " + current + ", selected " + selected + ", " + selection;
    }
}

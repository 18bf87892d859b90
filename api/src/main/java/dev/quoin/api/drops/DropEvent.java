package dev.quoin.api.drops;

import dev.quoin.api.files.FileReference;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Something that has happened to drops, told after it was committed. An event that names a kind of change comes before
 * the {@link Update} that has the whole of it. Later releases may add events.
 */
@ProviderType
public interface DropEvent {
    /** A type began to serve. Do not keep the spec, which holds its bundle's code. */
    record Register(DropSpec config) implements DropEvent {}

    /** A type ceased to serve, for good or while its bundle is stopped. */
    record Unregister(DropSpec config) implements DropEvent {}

    /** A drop was created. */
    record Create(Drop drop) implements DropEvent {}

    /** A drop changed. The changes, which include {@code updatedAt}, are those that were asked for and their effects. */
    record Update(Drop before, Drop after, DropChanges changes) implements DropEvent {}

    /** A drop went to the trash. */
    record Delete(Drop drop) implements DropEvent {}

    /** A drop left the trash. */
    record Restore(Drop drop) implements DropEvent {}

    /** A drop was erased. */
    record DeletePermanently(Drop drop) implements DropEvent {}

    /** Parents were added. */
    record AddParents(Drop drop, List<DropParent> parents) implements DropEvent {}

    /** Parents were removed. */
    record RemoveParents(Drop drop, List<DropParent> parents) implements DropEvent {}

    /** Tags, here by id, were added. */
    record AddTags(Drop drop, Map<String, DropTag> tags) implements DropEvent {}

    /** Tags, here by id, were removed. */
    record RemoveTags(Drop drop, Map<String, DropTag> tags) implements DropEvent {}

    /** Files, here by id, were added. */
    record AddFiles(Drop drop, Map<String, FileReference> files) implements DropEvent {}

    /** Files, here by id, were removed. Those that are attached to nothing have been deleted. */
    record RemoveFiles(Drop drop, Map<String, FileReference> files) implements DropEvent {}

    /** A drop's files were replaced by these. */
    record ReplacedFiles(Drop drop, Map<String, FileReference> files) implements DropEvent {}

    /** Drops were loaded. */
    record Load(List<Drop> drops) implements DropEvent {}

    /** All drops were erased. */
    record ClearDrops() implements DropEvent {}

    /** All types were unregistered. */
    record ClearRegister() implements DropEvent {}

    /** The name on the event stream, such as {@code drops:add-tags}. */
    default String name() {
        return "drops:"
                + getClass().getSimpleName().replaceAll("\\B(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}

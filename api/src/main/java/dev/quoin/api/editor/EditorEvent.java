package dev.quoin.api.editor;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Something that an editor tells its listeners. Later releases may add kinds. */
@ProviderType
public interface EditorEvent {
    /** The document changed, through any client or through the registry. {@code value} is the result. */
    record Change(List<Operation> operations, Document value) implements EditorEvent {
        public Change {
            operations = List.copyOf(operations);
        }
    }

    /** This client gained the focus. */
    record Focus() implements EditorEvent {}

    /** This client lost the focus. */
    record Blur() implements EditorEvent {}

    /** This client copied or cut a block, or a part of it. */
    record BlockCopy(Block block) implements EditorEvent {}

    /** This client's current block or selection changed. */
    record PathChange(EditorPath path) implements EditorEvent {}

    /** This client's decorations changed. */
    record DecorationsChange() implements EditorEvent {}
}

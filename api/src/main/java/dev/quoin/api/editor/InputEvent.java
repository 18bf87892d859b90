package dev.quoin.api.editor;

import dev.quoin.api.files.DataInsert;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Point;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Something that a person does inside a block, as its plugin's handlers see it. Later releases may add kinds. */
@ProviderType
public interface InputEvent {
    /** A key, typed characters included. */
    record KeyDown(Keys keys) implements InputEvent {}

    /** A paste at the selection. */
    record Paste(DataInsert data) implements InputEvent {}

    /** A drop; the caret is where it landed. */
    record Drop(DataInsert data) implements InputEvent {}

    /** The blocks that pasted or dropped data has become, with new ids, about to go in at the caret. What was selected is gone. */
    record Insert(List<Block> blocks, DataInsert data) implements InputEvent {
        public Insert {
            blocks = List.copyOf(blocks);
        }
    }

    /** A copy, with what the clipboard would get. */
    record Copy(DataInsert data) implements InputEvent {}

    /** A cut, with what the clipboard would get. */
    record Cut(DataInsert data) implements InputEvent {}

    /** A click; the caret is where it landed. */
    record Click(Point at) implements InputEvent {}
}

package dev.quoin.api.editor;

import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The editor's methods on text, marks, the selection and decorations. Ranges may cross blocks. */
@ProviderType
public interface TextEditing {
    Optional<Range> getSelection();

    void setSelection(Range range);

    /** The text in a range, with a line per text element. */
    String getText(Range range);

    /** Adds text as it is, with the marks of the text before it. No shortcut fires. */
    void insertText(Point at, String text);

    /** Removes a range. Blocks between its ends go, and the two ends join. */
    void deleteText(Range range);

    void replaceText(Range range, String text);

    /** Sets a mark to true, a string, a number or {@link Props}. At a caret it applies to what is typed next. */
    void addMark(Range range, String key, Object value);

    void removeMark(Range range, String key);

    /** Removes the mark if all of the range has it with this value, and otherwise sets it. */
    void toggleMark(Range range, String key, Object value);

    /** Toggles a mark on the selection. */
    void toggleMark(String key);

    /** The marks that all text in a range has; at a caret, those that typing would get. */
    Props getMarks(Range range);

    /** Replaces this client's decorations from one source, such as {@code find}. */
    void setDecorations(String source, List<Decoration> decorations);

    List<Decoration> getDecorations();
}

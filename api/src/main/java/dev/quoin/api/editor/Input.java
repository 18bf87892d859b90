package dev.quoin.api.editor;

import dev.quoin.api.files.DataInsert;
import dev.quoin.api.model.Point;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A keyboard, mouse and clipboard without a screen. These run the same shortcuts, hotkeys and plugin handlers as a
 * person's input does. With no selection they act at the end of the document.
 */
@ProviderType
public interface Input {
    /** Types key by key; {@code \n} is Return. */
    void typeText(String text);

    /** Presses keys together: {@code pressKey("Shift", "Enter")}. Returns whether anything answered to them. */
    boolean pressKey(String... keys);

    /** Tries Quoin's own JSON, files, a lone address, HTML, then the plugins' data types, then Markdown or text. */
    void paste(DataInsert data);

    /** As {@link #paste}, at a point. */
    void drop(DataInsert data, Point at);

    /** The selection as JSON, HTML and text; nothing if a plugin's handler took over. */
    DataInsert copy();

    DataInsert cut();

    void click(Point at);

    void focus();

    void blur();

    boolean isFocused();
}

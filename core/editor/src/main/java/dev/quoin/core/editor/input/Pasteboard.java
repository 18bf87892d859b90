package dev.quoin.core.editor.input;

import dev.quoin.api.files.DataInsert;

/** What a client last copied or cut, for Ctrl+V where there is no screen. */
public final class Pasteboard {
    DataInsert content = DataInsert.EMPTY;
}

/** Undo steps. It uses {@code edits} and what lies below that. */
@NullMarked
package dev.quoin.core.editor.history;

import org.jspecify.annotations.NullMarked;

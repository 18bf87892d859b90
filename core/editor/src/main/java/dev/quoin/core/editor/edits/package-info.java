/** Edits to blocks, elements, text and marks, and normalising. It uses {@code change}. */
@NullMarked
package dev.quoin.core.editor.edits;

import org.jspecify.annotations.NullMarked;

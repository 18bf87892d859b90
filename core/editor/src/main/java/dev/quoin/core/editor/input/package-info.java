/** Keys, shortcuts and the clipboard. It uses {@code history} and what lies below that. */
@NullMarked
package dev.quoin.core.editor.input;

import org.jspecify.annotations.NullMarked;

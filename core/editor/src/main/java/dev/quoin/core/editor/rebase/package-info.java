/**
 * Makes operations that were meant for an earlier document do the same to the present one, for stale batches and for
 * undo. It uses {@code change} and {@code weave}, and knows nothing of keys, commands, clients or locks.
 *
 * <p>Two {@link dev.quoin.core.editor.weave.Weave}s start from the earlier document and give every character and element
 * an identity. One follows the sender's operations, and so says which characters each one means. The other follows
 * what has happened since, and so says where those characters are now.
 */
@NullMarked
package dev.quoin.core.editor.rebase;

import org.jspecify.annotations.NullMarked;

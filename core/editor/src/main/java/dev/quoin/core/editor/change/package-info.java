/** A transaction, its log, and positions. It uses the registry, and knows nothing of keys, commands, clients or locks. */
@NullMarked
package dev.quoin.core.editor.change;

import org.jspecify.annotations.NullMarked;

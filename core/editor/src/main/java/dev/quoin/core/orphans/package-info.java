/** Turns elements into plain text and back, given which ones. It may use {@code diff} and {@code shared}, and runs no plugin code. */
@NullMarked
package dev.quoin.core.orphans;

import org.jspecify.annotations.NullMarked;

/** Gives every character, element and block an identity, and follows it through operations. It uses {@code change}. */
@NullMarked
package dev.quoin.core.editor.weave;

import org.jspecify.annotations.NullMarked;

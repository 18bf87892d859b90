/** Tags, with no knowledge of documents: which are safe, and how they become markup. It uses {@code common}. */
@NullMarked
package dev.quoin.formats.html.markup;

import org.jspecify.annotations.NullMarked;

/** Uploaded files, and what each is attached to. Of the store, it uses {@code database} alone. */
@NullMarked
package dev.quoin.store.files;

import org.jspecify.annotations.NullMarked;

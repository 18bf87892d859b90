/** Commands by name, with JSON arguments. It uses the public editor and {@code edits}, and knows no lock or storage. */
@NullMarked
package dev.quoin.core.editor.commands;

import org.jspecify.annotations.NullMarked;

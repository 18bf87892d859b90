@NullMarked
package dev.quoin.core.editor;

import org.jspecify.annotations.NullMarked;

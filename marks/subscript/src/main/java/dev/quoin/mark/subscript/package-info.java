@NullMarked
package dev.quoin.mark.subscript;

import org.jspecify.annotations.NullMarked;

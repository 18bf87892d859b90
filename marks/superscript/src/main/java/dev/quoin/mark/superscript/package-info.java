@NullMarked
package dev.quoin.mark.superscript;

import org.jspecify.annotations.NullMarked;

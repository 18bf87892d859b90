@NullMarked
package dev.quoin.mark.highlight;

import org.jspecify.annotations.NullMarked;

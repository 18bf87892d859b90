@NullMarked
package dev.quoin.mark.bold;

import org.jspecify.annotations.NullMarked;

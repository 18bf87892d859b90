@NullMarked
package dev.quoin.mark.italic;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.drops;

import org.jspecify.annotations.NullMarked;

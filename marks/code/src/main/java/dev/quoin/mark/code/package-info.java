@NullMarked
package dev.quoin.mark.code;

import org.jspecify.annotations.NullMarked;

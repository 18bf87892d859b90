@NullMarked
package dev.quoin.mark.underline;

import org.jspecify.annotations.NullMarked;

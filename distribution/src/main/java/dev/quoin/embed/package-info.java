@NullMarked
package dev.quoin.embed;

import org.jspecify.annotations.NullMarked;

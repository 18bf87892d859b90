@NullMarked
package dev.quoin.formats;

import org.jspecify.annotations.NullMarked;

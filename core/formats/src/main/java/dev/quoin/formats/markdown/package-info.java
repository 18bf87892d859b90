@NullMarked
package dev.quoin.formats.markdown;

import org.jspecify.annotations.NullMarked;

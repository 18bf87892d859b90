@NullMarked
package dev.quoin.plugin.blockquote;

import org.jspecify.annotations.NullMarked;

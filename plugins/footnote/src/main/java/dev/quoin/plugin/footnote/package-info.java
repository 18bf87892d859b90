@NullMarked
package dev.quoin.plugin.footnote;

import org.jspecify.annotations.NullMarked;

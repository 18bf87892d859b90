@NullMarked
package dev.quoin.plugin.mathblock;

import org.jspecify.annotations.NullMarked;

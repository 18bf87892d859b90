@NullMarked
package dev.quoin.plugin.divider;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.plugin.emoji;

import org.jspecify.annotations.NullMarked;

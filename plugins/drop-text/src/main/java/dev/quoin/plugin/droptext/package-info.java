@NullMarked
package dev.quoin.plugin.droptext;

import org.jspecify.annotations.NullMarked;

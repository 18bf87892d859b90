@NullMarked
package dev.quoin.plugin.dropimage;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.plugin.image;

import org.jspecify.annotations.NullMarked;

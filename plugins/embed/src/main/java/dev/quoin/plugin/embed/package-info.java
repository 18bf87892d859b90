@NullMarked
package dev.quoin.plugin.embed;

import org.jspecify.annotations.NullMarked;

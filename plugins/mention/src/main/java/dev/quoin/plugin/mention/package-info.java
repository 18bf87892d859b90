@NullMarked
package dev.quoin.plugin.mention;

import org.jspecify.annotations.NullMarked;

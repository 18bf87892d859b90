@NullMarked
package dev.quoin.plugin.link;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.plugin.mathinline;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.plugin.rawhtml;

import org.jspecify.annotations.NullMarked;

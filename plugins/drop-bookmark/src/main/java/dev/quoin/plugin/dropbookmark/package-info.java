@NullMarked
package dev.quoin.plugin.dropbookmark;

import org.jspecify.annotations.NullMarked;

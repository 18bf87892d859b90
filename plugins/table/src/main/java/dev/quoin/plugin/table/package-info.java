@NullMarked
package dev.quoin.plugin.table;

import org.jspecify.annotations.NullMarked;

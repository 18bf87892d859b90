@NullMarked
package dev.quoin.plugin.numberedlist;

import org.jspecify.annotations.NullMarked;

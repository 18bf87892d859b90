@NullMarked
package dev.quoin.plugin.dropfile;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.plugin.file;

import org.jspecify.annotations.NullMarked;

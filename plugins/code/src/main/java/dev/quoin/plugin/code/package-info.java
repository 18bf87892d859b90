@NullMarked
package dev.quoin.plugin.code;

import org.jspecify.annotations.NullMarked;

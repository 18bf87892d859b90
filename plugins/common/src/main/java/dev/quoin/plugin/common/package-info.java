@NullMarked
package dev.quoin.plugin.common;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.theme.base;

import org.jspecify.annotations.NullMarked;

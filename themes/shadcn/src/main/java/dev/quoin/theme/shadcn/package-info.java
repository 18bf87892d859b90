@NullMarked
package dev.quoin.theme.shadcn;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.theme.material;

import org.jspecify.annotations.NullMarked;

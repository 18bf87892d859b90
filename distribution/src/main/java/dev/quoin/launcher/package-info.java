@NullMarked
package dev.quoin.launcher;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.formats.common;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.formats.html;

import org.jspecify.annotations.NullMarked;

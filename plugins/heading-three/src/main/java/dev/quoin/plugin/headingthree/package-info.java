@NullMarked
package dev.quoin.plugin.headingthree;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.plugin.headingone;

import org.jspecify.annotations.NullMarked;

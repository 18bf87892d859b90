@NullMarked
package dev.quoin.plugin.accordion;

import org.jspecify.annotations.NullMarked;

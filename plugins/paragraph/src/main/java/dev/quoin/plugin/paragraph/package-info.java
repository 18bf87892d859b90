@NullMarked
package dev.quoin.plugin.paragraph;

import org.jspecify.annotations.NullMarked;

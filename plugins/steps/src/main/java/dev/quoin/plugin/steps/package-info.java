@NullMarked
package dev.quoin.plugin.steps;

import org.jspecify.annotations.NullMarked;

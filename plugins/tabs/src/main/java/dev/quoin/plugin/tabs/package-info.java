@NullMarked
package dev.quoin.plugin.tabs;

import org.jspecify.annotations.NullMarked;

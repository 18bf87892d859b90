@NullMarked
package dev.quoin.plugin.callout;

import org.jspecify.annotations.NullMarked;

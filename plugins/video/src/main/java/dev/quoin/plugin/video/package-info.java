@NullMarked
package dev.quoin.plugin.video;

import org.jspecify.annotations.NullMarked;

@NullMarked
package dev.quoin.plugin.headingtwo;

import org.jspecify.annotations.NullMarked;

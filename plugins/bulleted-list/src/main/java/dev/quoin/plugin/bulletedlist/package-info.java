@NullMarked
package dev.quoin.plugin.bulletedlist;

import org.jspecify.annotations.NullMarked;

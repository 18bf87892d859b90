/** Lays the options of files and of the console over the plugins. */
@NullMarked
package dev.quoin.deploy.options;

import org.jspecify.annotations.NullMarked;

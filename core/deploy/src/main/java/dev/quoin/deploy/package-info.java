@NullMarked
package dev.quoin.deploy;

import org.jspecify.annotations.NullMarked;

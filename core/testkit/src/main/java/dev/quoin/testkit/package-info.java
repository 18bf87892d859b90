@NullMarked
package dev.quoin.testkit;

import org.jspecify.annotations.NullMarked;

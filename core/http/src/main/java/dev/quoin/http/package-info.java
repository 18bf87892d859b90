@NullMarked
package dev.quoin.http;

import org.jspecify.annotations.NullMarked;

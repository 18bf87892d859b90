/** What {@code /metrics} reports. Of this bundle it uses {@code spi} and {@code access}. */
@NullMarked
package dev.quoin.http.metrics;

import org.jspecify.annotations.NullMarked;

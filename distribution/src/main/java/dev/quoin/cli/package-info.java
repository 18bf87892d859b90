/** The {@code quoin} command. It uses the API, the launcher, {@code assembly} and {@code maven}. */
@NullMarked
package dev.quoin.cli;

import org.jspecify.annotations.NullMarked;

/**
 * Tries a set of bundles in a second host. {@code Rehearsals} runs in the live one and {@code Trial} in the second. It
 * knows nothing of the installer's classes.
 */
@NullMarked
package dev.quoin.deploy.rehearsal;

import org.jspecify.annotations.NullMarked;

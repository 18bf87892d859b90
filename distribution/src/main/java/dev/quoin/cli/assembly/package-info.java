/** Makes a distribution from a recipe. It uses the API and the launcher, and knows nothing of commands. */
@NullMarked
package dev.quoin.cli.assembly;

import org.jspecify.annotations.NullMarked;

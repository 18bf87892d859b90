/** Builds and fetches jars through the user's own Maven. It uses the API, and knows nothing of commands. */
@NullMarked
package dev.quoin.cli.maven;

import org.jspecify.annotations.NullMarked;

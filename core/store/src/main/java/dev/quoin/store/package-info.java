/** Opens the database, brings its schema up to date and publishes the services. It may use any package below it. */
@NullMarked
package dev.quoin.store;

import org.jspecify.annotations.NullMarked;

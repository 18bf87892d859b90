/** Connections, transactions and notices, on SQLite or PostgreSQL. It uses no other package of the store. */
@NullMarked
package dev.quoin.store.database;

import org.jspecify.annotations.NullMarked;

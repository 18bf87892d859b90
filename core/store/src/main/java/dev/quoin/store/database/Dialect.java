package dev.quoin.store.database;

/** Which database a statement is for, where they differ. */
public enum Dialect {
    SQLITE,
    POSTGRESQL
}

package dev.quoin.core.spi;

/** A service that is published once every bundle has had its turn to start. */
public interface Ready {}

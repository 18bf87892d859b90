package dev.quoin.api.plugin;

import org.osgi.annotation.versioning.ConsumerType;

/** A kind of formatting on text. Publish one as a service and it is registered. */
@ConsumerType
@FunctionalInterface
public interface Mark {
    /** Called once, on registration. */
    MarkSpec spec();
}

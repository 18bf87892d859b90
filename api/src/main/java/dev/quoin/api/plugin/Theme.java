package dev.quoin.api.plugin;

import org.osgi.annotation.versioning.ConsumerType;

/** A look for documents. Publish one as a service and it is registered. */
@ConsumerType
@FunctionalInterface
public interface Theme {
    /** Called once, on registration. */
    ThemeSpec spec();
}

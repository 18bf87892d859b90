package dev.quoin.api.drops;

import org.osgi.annotation.versioning.ConsumerType;

/** A kind of drop. Publish one as a service and it is registered. */
@ConsumerType
@FunctionalInterface
public interface DropType {
    /** Called once, on registration. */
    DropSpec spec();
}

package dev.quoin.deploy.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.osgi.resource.Capability;
import org.osgi.resource.Resource;

/**
 * One version of a bundle in the catalogue.
 *
 * @param title its {@code Bundle-Name}, or else its name
 * @param shipped whether it is the distribution's
 */
public record Offer(String name, Version version, String title, boolean shipped, Resource resource, Source source) {
    /** Where its jar is. */
    public interface Source {
        InputStream open() throws IOException;
    }

    /** Empty for what is no bundle, or a fragment, which cannot be installed into a running host. */
    static Optional<Offer> of(Resource resource, @Nullable String title, boolean shipped, Source source) {
        return resource.getCapabilities("osgi.identity").stream()
                .map(Capability::getAttributes)
                .filter(identity -> identity.getOrDefault("type", "osgi.bundle").equals("osgi.bundle"))
                .findFirst()
                .map(identity -> {
                    String name = String.valueOf(identity.get("osgi.identity"));
                    Version version = Version.parseVersion(
                            identity.getOrDefault("version", "0").toString());
                    return new Offer(
                            name,
                            version,
                            title == null || title.startsWith("%") ? name : title,
                            shipped,
                            resource,
                            source);
                });
    }
}

package dev.quoin.deploy.catalogue;

import dev.quoin.api.QuoinException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The jars of the distribution's plugins, marks and themes. A container other than Quoin's launcher may name none. */
public final class Shipped {
    private final @Nullable JarFolder folder;

    public Shipped(@Nullable String folder) {
        this.folder = folder == null ? null : new JarFolder(Path.of(folder), true);
    }

    public Optional<Offer> find(String name) {
        return offers().stream().filter(offer -> offer.name().equals(name)).findFirst();
    }

    public Optional<byte[]> jar(String name) {
        return find(name).map(offer -> {
            try (InputStream jar = offer.source().open()) {
                return jar.readAllBytes();
            } catch (IOException e) {
                throw unreadable(e);
            }
        });
    }

    List<Offer> offers() {
        try {
            return folder == null ? List.of() : folder.offers();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static QuoinException unreadable(IOException cause) {
        return new QuoinException(QuoinException.Kind.UNAVAILABLE, "cannot read the shipped bundles: " + cause, cause);
    }
}

package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.Limits;
import dev.quoin.api.QuoinException;
import dev.quoin.core.spi.storage.BundleRecords;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Previous;
import dev.quoin.deploy.catalogue.Manifests;
import dev.quoin.deploy.catalogue.Offer;
import dev.quoin.deploy.catalogue.Shipped;
import dev.quoin.deploy.trust.Trust;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** Reads jars: those that are handed in, and those that the host has. */
final class Jars {
    private final BundleRecords records;
    private final Lifecycle lifecycle;
    private final Shipped shipped;
    private final Limits limits;
    private final Trust trust;

    Jars(BundleRecords records, Lifecycle lifecycle, Shipped shipped, Limits limits, Trust trust) {
        this.records = records;
        this.lifecycle = lifecycle;
        this.shipped = shipped;
        this.limits = limits;
        this.trust = trust;
    }

    BundleJar read(InputStream jar) throws IOException {
        return BundleJar.read(jar, limits, trust);
    }

    BundleJar read(Offer offer) {
        try (InputStream in = offer.source().open()) {
            BundleJar jar = read(in);
            if (!jar.name.equals(offer.name()) || !jar.version.equals(offer.version())) {
                throw new IOException("its repository gave " + jar.name + " " + jar.version + " instead");
            }
            return jar;
        } catch (IOException e) {
            throw new QuoinException(
                    QuoinException.Kind.UNAVAILABLE,
                    "cannot fetch " + offer.name() + " " + offer.version() + ": " + e,
                    e);
        }
    }

    /** Whether an installed bundle runs from the distribution's jar. */
    boolean isShipped(Entry entry) {
        return !entry.hasJar() && shipped.find(entry.name()).isPresent();
    }

    /** The jar of an installed bundle, wherever it came from. */
    byte[] current(Entry entry) {
        if (entry.hasJar()) {
            return records.jar(entry.name());
        }
        return shipped.jar(entry.name()).orElseGet(() -> {
            try {
                return BundleJar.copyOf(lifecycle.find(entry.name()).orElseThrow());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** It is checked as a new one is, since its signer may have lost the host's trust. */
    BundleJar previous(String name, Previous previous) throws IOException {
        return previous.shipped()
                ? read(shipped.find(name).orElseThrow(() -> refused("this distribution does not ship " + name)))
                : read(new ByteArrayInputStream(records.previousJar(name)));
    }

    /** The host may have been upgraded since a shipped jar was replaced. */
    String versionOf(String name, Previous previous) {
        return shipped.find(name)
                .filter(offer -> previous.shipped())
                .map(offer -> offer.version().toString())
                .orElse(previous.version());
    }

    static String versionOf(byte[] jar) {
        try {
            return Version.parseVersion(
                            Manifests.headers(new ByteArrayInputStream(jar)).get(Constants.BUNDLE_VERSION))
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<String> signer(Entry entry) {
        if (!entry.hasJar() && !isShipped(entry)) {
            return Optional.empty();
        }
        byte[] jar = current(entry);
        try {
            return Optional.of(Trust.ANYONE.admit(entry.name(), jar)).filter(signer -> !signer.isEmpty());
        } catch (QuoinException installedBeforeSignaturesWereChecked) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.quoin.deploy.catalogue;

import dev.quoin.api.Limits;
import dev.quoin.core.shared.Hashes;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.felix.utils.repository.StaxParser;
import org.osgi.resource.Capability;
import org.osgi.resource.Resource;

/** Reads an OSGi repository index, plain or gzipped, and those that it refers to. */
final class Index {
    private static final int PATIENCE_MILLIS = 20_000;
    private static final int MOST_INDEXES = 100;

    private final Limits limits;
    private final Set<URI> seen = new HashSet<>();
    private final List<Offer> offers = new ArrayList<>();

    private Index(Limits limits) {
        this.limits = limits;
    }

    static List<Offer> read(URI address, Limits limits) throws IOException {
        var index = new Index(limits);
        index.add(address, Integer.MAX_VALUE);
        return index.offers;
    }

    private void add(URI address, int depth) throws IOException {
        if (depth < 0 || seen.size() >= MOST_INDEXES || !seen.add(address)) {
            return;
        }
        try (InputStream in = unzipped(open(address))) {
            // Given the address, the parser fails on content that has a URL and nothing else.
            StaxParser.XmlRepository index = StaxParser.parse(in);
            for (Resource resource : index.resources) {
                resource.getCapabilities("osgi.content").stream()
                        .map(Capability::getAttributes)
                        .findFirst()
                        .flatMap(content -> Offer.of(resource, null, false, () -> fetch(address, content)))
                        .ifPresent(offers::add);
            }
            for (StaxParser.Referral referral : index.referrals) {
                add(link(address, referral.url), Math.min(depth, referral.depth) - 1);
            }
        } catch (XMLStreamException | IllegalStateException | IllegalArgumentException e) {
            throw new IOException("it is no OSGi repository index: " + e.getMessage(), e);
        }
    }

    private InputStream fetch(URI index, Map<String, Object> content) throws IOException {
        URI address = link(index, String.valueOf(content.get("url")));
        try (InputStream in = open(address)) {
            byte[] jar =
                    in.readNBytes((int) Math.min(Integer.MAX_VALUE - 8, limits.get(Limits.Limit.BUNDLE_BYTES) + 1));
            limits.check(Limits.Limit.BUNDLE_BYTES, jar.length);
            if (content.get("osgi.content") instanceof String hash
                    && !hash.equalsIgnoreCase(
                            HexFormat.of().formatHex(Hashes.sha256().digest(jar)))) {
                throw new IOException(address + " does not have the SHA-256 that its index gives");
            }
            return new ByteArrayInputStream(jar);
        }
    }

    /** An index from elsewhere has no say over this machine's files. */
    private static URI link(URI index, String target) throws IOException {
        URI address = index.resolve(target);
        if (!isWeb(address) && (isWeb(index) || !"file".equals(address.getScheme()))) {
            throw new IOException("its index may not point to " + address);
        }
        return address;
    }

    static boolean isWeb(URI address) {
        return "http".equals(address.getScheme()) || "https".equals(address.getScheme());
    }

    private static InputStream open(URI address) throws IOException {
        if (!isWeb(address)) {
            return Files.newInputStream(Path.of(address));
        }
        URLConnection connection = address.toURL().openConnection();
        connection.setConnectTimeout(PATIENCE_MILLIS);
        connection.setReadTimeout(PATIENCE_MILLIS);
        return connection.getInputStream();
    }

    private static InputStream unzipped(InputStream raw) throws IOException {
        var in = new BufferedInputStream(raw);
        in.mark(2);
        int magic = in.read() | in.read() << 8;
        in.reset();
        return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(in) : in;
    }
}

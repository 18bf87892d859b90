package dev.quoin.deploy.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.felix.utils.resource.ResourceBuilder;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The bundles in a folder of jars. A jar is read again only when it has changed. */
final class JarFolder {
    private static final Logger LOG = LoggerFactory.getLogger(JarFolder.class);

    private record Stamp(Path file, long size, FileTime modified) {}

    private final Path folder;
    private final boolean shipped;
    private Map<Stamp, Optional<Offer>> known = Map.of();

    JarFolder(Path folder, boolean shipped) {
        this.folder = folder;
        this.shipped = shipped;
    }

    synchronized List<Offer> offers() throws IOException {
        Map<Stamp, Optional<Offer>> present = new HashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*.[jJ][aA][rR]")) {
            for (Path file : files) {
                try {
                    var stamp = new Stamp(file, Files.size(file), Files.getLastModifiedTime(file));
                    present.put(stamp, known.containsKey(stamp) ? known.get(stamp) : read(file));
                } catch (IOException e) {
                    LOG.warn("Cannot read {}: {}", file, e.toString());
                }
            }
        }
        known = present;
        return present.values().stream().flatMap(Optional::stream).toList();
    }

    private Optional<Offer> read(Path file) throws IOException {
        try (InputStream jar = Files.newInputStream(file)) {
            Map<String, String> headers = Manifests.headers(jar);
            return Offer.of(
                    ResourceBuilder.build(file.toUri().toString(), headers),
                    headers.get(Constants.BUNDLE_NAME),
                    shipped,
                    () -> Files.newInputStream(file));
        } catch (BundleException | IllegalArgumentException e) {
            LOG.warn("{} is no bundle, and is left out of the catalogue: {}", file, e.getMessage());
            return Optional.empty();
        }
    }
}

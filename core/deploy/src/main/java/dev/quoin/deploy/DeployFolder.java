package dev.quoin.deploy;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.Limits;
import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Ids;
import dev.quoin.core.shared.Audit;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows a folder of jars. It goes by the bundles inside the files and not by the files' names, so a rename or a copy
 * in progress is no uninstall; and it compares with the records, so it sees what changed while the host was down.
 */
final class DeployFolder {
    private static final Logger LOG = LoggerFactory.getLogger(DeployFolder.class);

    /** Build tools delete a jar before they write it anew, so a bundle has to stay away for this many looks. */
    private static final int LOOKS_BEFORE_UNINSTALL = 4;

    /** For this many looks, a jar that is not whole may be a stalled copy of a bundle whose old file has gone. */
    private static final int LOOKS_FOR_A_STALLED_COPY = 20;

    private record Stamp(
            long size, FileTime modified, @Nullable Object identity) {}

    private record Content(String file, String name, Version version, FileTime modified, String hash) {}

    private static final class Watched {
        final Stamp stamp;
        int looks;
        boolean read;
        boolean refused;
        boolean actedOn;

        @Nullable
        Content content;

        Watched(Stamp stamp) {
            this.stamp = stamp;
        }
    }

    private final Path folder;
    private final BundleInstaller installer;
    private final AuditedInstaller audited;
    private final WantedSet wanted;
    private final Limits limits;
    private final Map<String, Watched> files = new TreeMap<>();
    private final Map<String, Integer> absences = new HashMap<>();

    /** Begins the names of this folder's files in the records, where other nodes have folders too. */
    private final String prefix;

    DeployFolder(Path folder, BundleInstaller installer, WantedSet wanted, Limits limits) throws IOException {
        this.prefix = wanted.records.isShared() ? identity(folder) + "/" : "";
        this.folder = folder;
        this.installer = installer;
        this.audited = new AuditedInstaller(installer, limits);
        this.wanted = wanted;
        this.limits = limits;
    }

    private static String identity(Path folder) throws IOException {
        Path file = folder.resolve(".id");
        if (!Files.exists(file) || Files.size(file) == 0) {
            Files.writeString(file, Ids.next());
        }
        return Files.readString(file).strip();
    }

    /** The file in this folder that a bundle came from, or empty. */
    private String fileOf(Entry entry) {
        return entry.deployedFile().startsWith(prefix) ? entry.deployedFile().substring(prefix.length()) : "";
    }

    /** Acts on what has changed. On {@code booting} there is no earlier look to wait out. */
    void look(boolean booting) throws IOException {
        scan(booting);
        Map<String, Content> newest = new LinkedHashMap<>();
        for (Watched file : files.values()) {
            if (file.content != null) {
                newest.merge(
                        file.content.name(),
                        file.content,
                        BinaryOperator.maxBy(
                                Comparator.comparing(Content::version).thenComparing(Content::modified)));
            }
        }
        // A jar that was refused may need one that came after it.
        while (deployAll(newest.values())) {
            files.values().forEach(file -> file.refused = false);
        }
        boolean copying =
                files.values().stream().anyMatch(file -> file.content == null && file.looks < LOOKS_FOR_A_STALLED_COPY);
        for (Entry entry : wanted.all()) {
            if (fileOf(entry).isEmpty() || newest.containsKey(entry.name()) || isBeingWritten(entry)) {
                absences.remove(entry.name());
            } else if (booting
                    || (absences.merge(entry.name(), 1, Integer::sum) >= LOOKS_BEFORE_UNINSTALL && !copying)) {
                undeploy(entry);
            }
        }
    }

    private void scan(boolean booting) throws IOException {
        Set<String> present = new HashSet<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "[!.]*.[jJ][aA][rR]")) {
            for (Path path : jars) {
                String name = path.getFileName().toString();
                BasicFileAttributes attributes;
                try {
                    attributes = Files.readAttributes(path, BasicFileAttributes.class);
                } catch (NoSuchFileException justRemoved) {
                    continue;
                }
                var stamp = new Stamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
                Watched file = files.get(name);
                if (file == null || !file.stamp.equals(stamp)) {
                    file = new Watched(stamp);
                    files.put(name, file);
                }
                file.looks = Math.min(file.looks + 1, LOOKS_FOR_A_STALLED_COPY);
                if (!file.read && (booting || file.looks > 1)) {
                    identify(name, file);
                }
                present.add(name);
            }
        }
        files.keySet().retainAll(present);
    }

    private void identify(String name, Watched file) {
        try {
            BundleJar jar = read(name);
            file.content = new Content(name, jar.name, jar.version, file.stamp.modified(), jar.hash());
            file.read = true;
        } catch (QuoinException e) {
            LOG.warn("{} is left until it changes: {}", folder.resolve(name), e.getMessage());
            file.read = true;
        } catch (IOException e) {
            // Locks and permissions change without a trace in the stamp, so the next look tries again.
            if (file.looks == 2) {
                LOG.warn("Cannot read {}: {}", folder.resolve(name), e.toString());
            }
        }
    }

    /** Returns whether anything was installed. */
    private boolean deployAll(Collection<Content> contents) {
        boolean installed = false;
        for (Content content : contents) {
            Entry entry = wanted.get(content.name());
            Watched file = requireNonNull(files.get(content.file()));
            // Two nodes with different files of one bundle must not install them by turns.
            boolean othersFile = !entry.deployedFile().startsWith(prefix)
                    && !entry.deployedFile().isEmpty();
            if (content.hash().equals(entry.deployedHash())) {
                file.actedOn = true;
                if (!othersFile) {
                    installer.link(content.name(), prefix + content.file(), content.hash());
                }
            } else if (!file.refused
                    && !(othersFile && file.actedOn)
                    && !isBeingWritten(entry)
                    && files.values().stream().allMatch(other -> other.read || other.looks > 1)) {
                file.refused = !deploy(content);
                file.actedOn |= !file.refused;
                installed |= !file.refused;
            }
        }
        return installed;
    }

    private boolean deploy(Content content) {
        try (var unused = Audit.actAs("the file " + folder.resolve(content.file()))) {
            BundleJar jar = read(content.file());
            if (!jar.hash().equals(content.hash())) {
                return false;
            }
            audited.install(jar, entry -> entry.deployedFrom(prefix + content.file(), content.hash()));
            return true;
        } catch (QuoinException | IOException e) {
            LOG.warn("{}: {}", folder.resolve(content.file()), e.getMessage());
            return false;
        }
    }

    private void undeploy(Entry entry) {
        try (var unused = Audit.actAs("the removal of " + folder.resolve(fileOf(entry)))) {
            if (entry.wanted() != Wanted.UNINSTALLED) {
                audited.uninstall(entry.name());
            }
        } catch (QuoinException e) {
            if (e.kind() == QuoinException.Kind.UNAVAILABLE) {
                throw e;
            }
            LOG.warn("{} was removed, but {}", folder.resolve(fileOf(entry)), e.getMessage());
        }
        installer.link(entry.name(), "", "");
    }

    private boolean isBeingWritten(Entry entry) {
        Watched file = files.get(fileOf(entry));
        return file != null && file.content == null;
    }

    private BundleJar read(String file) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve(file))) {
            return BundleJar.read(in, limits, installer.trust);
        }
    }
}

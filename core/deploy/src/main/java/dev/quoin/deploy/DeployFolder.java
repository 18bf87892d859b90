package dev.quoin.deploy;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Ids;
import dev.quoin.core.shared.Audit;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import dev.quoin.deploy.catalogue.Versions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** Jars that came while the host was down are a set if no more than this lies between them. */
    private static final Duration TOGETHER = Duration.ofSeconds(1);

    private record Stamp(
            long size, FileTime modified, @Nullable Object identity) {}

    private record Content(String file, Path path, String name, Version version, FileTime modified, String hash) {
        boolean isBroken() {
            return name.isEmpty();
        }
    }

    private static final class Watched {
        final Stamp stamp;
        int looks;
        boolean read;
        boolean actedOn;

        @Nullable
        Content content;

        /** Stands for a file that is no sound bundle, and so holds up its set. */
        @Nullable
        Content wreck;

        Watched(Stamp stamp) {
            this.stamp = stamp;
        }
    }

    private final Path folder;
    private final BundleInstaller installer;
    private final Deployment deployment;
    private final Jars jars;
    private final Arrivals<Content> arrivals = new Arrivals<>();
    private final Map<String, Watched> files = new TreeMap<>();
    private final Map<String, Integer> absences = new HashMap<>();

    /** Begins the names of this folder's files in the records, where other nodes have folders too. */
    private final String prefix;

    DeployFolder(Path folder, BundleInstaller installer, Deployment deployment, Jars jars, boolean otherNodes)
            throws IOException {
        this.prefix = otherNodes ? identity(folder) + "/" : "";
        this.folder = folder;
        this.installer = installer;
        this.deployment = deployment;
        this.jars = jars;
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
                        BinaryOperator.maxBy(Comparator.comparing(Content::version, Versions.ORDER)
                                .thenComparing(Content::modified)));
            }
        }
        if (booting) {
            sortIntoArrivals(waiting(newest.values()));
        }
        // A jar that has only just been seen may belong with the others.
        boolean again = booting || files.values().stream().allMatch(file -> file.read || file.looks > 1);
        while (again) {
            again = arrivals.offer(waiting(newest.values()), this::deploy);
        }
        boolean copying =
                files.values().stream().anyMatch(file -> file.content == null && file.looks < LOOKS_FOR_A_STALLED_COPY);
        for (Entry entry : deployment.wanted().all()) {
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
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder, "[!.]*.[jJ][aA][rR]")) {
            for (Path path : paths) {
                String name = nameOf(path);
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
                    identify(name, path, file);
                }
                present.add(name);
            }
        }
        files.keySet().retainAll(present);
    }

    /** Where the locale cannot spell a name, only the file's own path opens it, and its URI has the name's bytes. */
    private static String nameOf(Path path) {
        String name = path.getFileName().toString();
        return name.chars().allMatch(letter -> letter < 0x80 && letter != '?')
                ? name
                : path.toUri().getPath().replaceFirst(".*/(?=.)", "");
    }

    private String shown(String file) {
        return folder + folder.getFileSystem().getSeparator() + file;
    }

    private void identify(String name, Path path, Watched file) {
        try {
            BundleJar jar = read(path);
            file.content = new Content(name, path, jar.name, jar.version, file.stamp.modified(), jar.hash());
            file.read = true;
        } catch (QuoinException e) {
            LOG.warn("{} is left until it changes: {}", shown(name), e.getMessage());
            file.wreck = new Content(name, path, "", Version.emptyVersion, file.stamp.modified(), "");
            file.read = true;
        } catch (IOException e) {
            // Locks and permissions change without a trace in the stamp, so the next look tries again.
            if (file.looks == 2) {
                LOG.warn("Cannot read {}: {}", shown(name), e.toString());
            }
        }
    }

    /** The jars that the records do not have yet. Those that they have are linked to their files. */
    private List<Content> waiting(Collection<Content> contents) {
        List<Content> waiting = new ArrayList<>();
        for (Content content : contents) {
            Entry entry = deployment.wanted().get(content.name());
            Watched file = requireNonNull(files.get(content.file()));
            // Two nodes with different files of one bundle must not install them by turns.
            boolean othersFile = !entry.deployedFile().startsWith(prefix)
                    && !entry.deployedFile().isEmpty();
            if (content.hash().equals(entry.deployedHash())) {
                file.actedOn = true;
                if (!othersFile) {
                    installer.link(content.name(), prefix + content.file(), content.hash());
                }
            } else if (!(othersFile && file.actedOn) && !isBeingWritten(entry)) {
                waiting.add(content);
            }
        }
        files.values().stream().flatMap(file -> Stream.ofNullable(file.wreck)).forEach(waiting::add);
        return waiting;
    }

    /** So a jar that was refused long ago does not hold up those that have come since. */
    private void sortIntoArrivals(List<Content> waiting) throws IOException {
        TreeMap<Instant, List<Content>> byTime = new TreeMap<>();
        for (Content content : waiting) {
            // A move keeps the time of modification, and so may a copy.
            String attribute =
                    folder.getFileSystem().supportedFileAttributeViews().contains("unix")
                            ? "unix:ctime"
                            : "creationTime";
            byTime.computeIfAbsent(
                            ((FileTime) Files.getAttribute(content.path(), attribute)).toInstant(),
                            time -> new ArrayList<>())
                    .add(content);
        }
        List<Content> together = new ArrayList<>();
        byTime.forEach((time, contents) -> {
            together.addAll(contents);
            Instant next = byTime.higherKey(time);
            if (next == null || next.isAfter(time.plus(TOGETHER))) {
                arrivals.add(together);
                together.clear();
            }
        });
    }

    private boolean deploy(List<Content> set) {
        String paths = set.stream().map(content -> shown(content.file())).collect(Collectors.joining(", "));
        List<String> broken =
                set.stream().filter(Content::isBroken).map(Content::file).toList();
        if (!broken.isEmpty()) {
            if (broken.size() < set.size()) {
                LOG.warn(
                        "{} are one set, which waits for {} to be mended or removed", paths, String.join(", ", broken));
            }
            return false;
        }
        try (var unused = Audit.actAs((set.size() == 1 ? "the file " : "the files ") + paths)) {
            List<Request.Incoming> incoming = new ArrayList<>();
            for (Content content : set) {
                BundleJar jar = read(content.path());
                if (!jar.hash().equals(content.hash())) {
                    return false;
                }
                incoming.add(new Request.Incoming(jar, false, prefix + content.file()));
            }
            installer.carryOut(Request.of(incoming));
            return true;
        } catch (QuoinException | IOException e) {
            LOG.warn("{}: {}", paths, e.getMessage());
            return false;
        }
    }

    private void undeploy(Entry entry) {
        try (var unused = Audit.actAs("the removal of " + shown(fileOf(entry)))) {
            if (entry.wanted() != Wanted.UNINSTALLED) {
                installer.uninstall(entry.name());
            }
        } catch (QuoinException e) {
            if (e.kind() == QuoinException.Kind.UNAVAILABLE) {
                throw e;
            }
            LOG.warn("{} was removed, but {}", shown(fileOf(entry)), e.getMessage());
        }
        installer.link(entry.name(), "", "");
    }

    private boolean isBeingWritten(Entry entry) {
        Watched file = files.get(fileOf(entry));
        return file != null && file.content == null;
    }

    private BundleJar read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return jars.read(in);
        }
    }
}

package dev.quoin.launcher;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The framework's folder in a home's {@code cache/}, where other things may be that are not Quoin's. */
final class Cache {
    private Cache() {}

    /** Removes what an earlier host left, and returns the folder for this one. */
    static Path clear(Path home) throws IOException {
        Path cache = home.resolve("cache");
        Path own = cache.resolve("quoin-framework");
        Folders.delete(own);
        if (Files.isDirectory(cache)) {
            clearFirstRelease(cache);
        }
        return own;
    }

    /** Quoin 1.0 gave Felix the whole folder, and left it full when it was killed. */
    private static void clearFirstRelease(Path cache) throws IOException {
        List<Path> bundles;
        try (Stream<Path> files = Files.list(cache)) {
            bundles = files.filter(Cache::isBundleFolder).toList();
        }
        for (Path bundle : bundles) {
            Folders.delete(bundle);
        }
        Path lock = cache.resolve("cache.lock");
        if (!bundles.isEmpty() && Files.isRegularFile(lock, NOFOLLOW_LINKS) && Files.size(lock) == 0) {
            Files.delete(lock);
        }
    }

    private static boolean isBundleFolder(Path folder) {
        String name = folder.getFileName().toString();
        return name.matches("bundle\\d+")
                && Files.isDirectory(folder, NOFOLLOW_LINKS)
                && Files.isRegularFile(folder.resolve(name.equals("bundle0") ? "bundle.id" : "bundle.info"));
    }
}

package dev.quoin.cli.assembly;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.notFound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;

/**
 * A jar that is a bundle.
 *
 * @param name its symbolic name
 */
record BundleFile(String name, Path jar, Manifest manifest) {
    static BundleFile read(Path jar) throws IOException {
        if (!Files.isRegularFile(jar)) {
            throw notFound(jar + ": no such file");
        }
        try (var file = new JarFile(jar.toFile())) {
            Manifest manifest = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new);
            String name = Objects.requireNonNullElse(
                            manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                    .split(";", 2)[0]
                    .strip();
            if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
                throw invalid(
                        jar
                                + " is not a bundle: it has no Bundle-SymbolicName. Build it from a project that 'quoin new' writes");
            }
            return new BundleFile(name, jar, manifest);
        } catch (ZipException e) {
            throw invalid(jar + " is not a jar, or not a whole one");
        }
    }

    static List<BundleFile> readAll(List<Path> jars) throws IOException {
        List<BundleFile> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(read(jar));
        }
        return bundles;
    }

    /** The bundle of a full or short name. As in a host, a plugin wins over a mark or theme of its short name. */
    static BundleFile find(String name, Collection<BundleFile> among) {
        List<BundleFile> matches = among.stream()
                .filter(bundle -> ("." + bundle.name).endsWith("." + name))
                .toList();
        if (matches.isEmpty()) {
            throw notFound("there is no plugin, mark or theme called \"" + name + "\"; there are "
                    + among.stream()
                            .map(bundle -> bundle.name.replaceFirst(".*\\.", ""))
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        return matches.stream()
                .filter(bundle -> matches.size() == 1
                        || bundle.name.equals(name)
                        || bundle.name.equals("dev.quoin.plugin." + name))
                .findFirst()
                .orElseThrow(() -> invalid("\"" + name + "\" could be "
                        + matches.stream().map(BundleFile::name).collect(Collectors.joining(" or "))
                        + ": give the full name"));
    }
}

package dev.quoin.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;

/** The packages on the launcher's class path that bundles use too, so that both sides see the same classes. */
public final class SharedPackages {
    private static final Pattern SHARED_BUNDLES = Pattern.compile(
            "dev\\.quoin\\.api|org\\.commonmark.*|org\\.nibor\\.autolink|com\\.fasterxml\\.jackson\\.core\\.jackson-core|slf4j\\.api");

    /** SLF4J 2 serves the callers of 1.7, which is what HikariCP and the SQLite driver ask for. */
    private static final String OLD_SLF4J = "org.slf4j;version=1.7.36";

    private SharedPackages() {}

    /** The value for {@code org.osgi.framework.system.packages.extra}. */
    public static String exports() throws IOException {
        return exports(name -> true);
    }

    /** Leaves out a library that the distribution has as a bundle, whatever version of it the class path has. */
    static String exports(Distribution distribution) throws IOException {
        Path engine = distribution.folder(Distribution.Layer.ENGINE);
        return exports(name -> !Files.exists(engine.resolve(name.substring(name.lastIndexOf('.') + 1) + ".jar")));
    }

    private static String exports(Predicate<String> wanted) throws IOException {
        List<String> exports = new ArrayList<>(List.of(OLD_SLF4J));
        for (URL manifest :
                Collections.list(SharedPackages.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
            try (InputStream in = manifest.openStream()) {
                Attributes headers = new Manifest(in).getMainAttributes();
                String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
                if (name != null
                        && SHARED_BUNDLES.matcher(name).matches()
                        && wanted.test(name)
                        && headers.getValue(Constants.EXPORT_PACKAGE) != null) {
                    exports.add(headers.getValue(Constants.EXPORT_PACKAGE));
                }
            }
        }
        return String.join(",", exports);
    }
}

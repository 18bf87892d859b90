package dev.quoin.deploy.catalogue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads a jar's headers from a stream, since {@code JarFile} cannot open a file whose name the locale cannot spell. */
public final class Manifests {
    private static final int LONGEST = 1 << 22;

    private Manifests() {}

    /** None if it has no manifest. Their names are in any case. */
    public static Map<String, String> headers(InputStream jar) throws IOException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (var zip = new ZipInputStream(jar)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
                    new Manifest(new ByteArrayInputStream(zip.readNBytes(LONGEST)))
                            .getMainAttributes()
                            .forEach((name, value) -> headers.put(name.toString(), value.toString()));
                    break;
                }
            }
        }
        return headers;
    }
}

package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.Limits;
import dev.quoin.core.shared.Hashes;
import dev.quoin.deploy.trust.Trust;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** The bytes of a whole jar that is a bundle. */
final class BundleJar {
    /** How many times the limit on a jar's size its content may unpack to. */
    private static final int MOST_EXPANSION = 10;

    private static final int END_RECORD_SIZE = 22;
    private static final int END_RECORD_SIGNATURE = 0x06054b50;

    final String name;
    final Version version;
    final byte[] bytes;

    /** The name in its signer's certificate, or "" if it is not signed. */
    final String signer;

    private BundleJar(String name, Version version, byte[] bytes, String signer) {
        this.signer = signer;
        this.name = name;
        this.version = version;
        this.bytes = bytes;
    }

    /** Reads and checks a jar, or says what is wrong with it. */
    static BundleJar read(InputStream in, Limits limits, Trust trust) throws IOException {
        byte[] bytes = in.readNBytes((int) Math.min(Integer.MAX_VALUE - 8, limits.get(Limits.Limit.BUNDLE_BYTES) + 1));
        limits.check(Limits.Limit.BUNDLE_BYTES, bytes.length);
        if (bytes.length < 2 || bytes[0] != 'P' || bytes[1] != 'K') {
            throw invalid("this is not a jar file");
        }
        if (!hasEndRecord(bytes)) {
            throw invalid("the jar is cut short");
        }
        Attributes headers = unpack(bytes, limits).getMainAttributes();
        String name = Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                .replaceFirst(";.*", "")
                .strip();
        if (name.isEmpty()) {
            throw invalid(
                    "this jar is not an OSGi bundle: its manifest has no Bundle-SymbolicName. Build it with bnd-maven-plugin");
        }
        if (!name.matches("[\\w.-]+")) {
            throw invalid("\"" + name + "\" is not a valid Bundle-SymbolicName");
        }
        if (headers.getValue(Constants.FRAGMENT_HOST) != null) {
            throw invalid(name + " is a fragment, which cannot be installed into a running host");
        }
        String signer = trust.admit(name, bytes);
        try {
            return new BundleJar(name, Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)), bytes, signer);
        } catch (IllegalArgumentException e) {
            throw invalid(name + " has a malformed Bundle-Version: " + e.getMessage());
        }
    }

    /** The content of an installed bundle as a jar, wherever it came from. */
    static byte[] copyOf(Bundle bundle) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            copyFolder(bundle, "/", zip);
        }
        return bytes.toByteArray();
    }

    String hash() {
        return HexFormat.of().formatHex(Hashes.sha256().digest(bytes));
    }

    private static void copyFolder(Bundle bundle, String folder, ZipOutputStream zip) throws IOException {
        Enumeration<String> paths = bundle.getEntryPaths(folder);
        for (String path : paths == null ? List.<String>of() : Collections.list(paths)) {
            zip.putNextEntry(new ZipEntry(path));
            if (path.endsWith("/")) {
                copyFolder(bundle, path, zip);
            } else {
                try (InputStream in = bundle.getEntry(path).openStream()) {
                    in.transferTo(zip);
                }
            }
        }
    }

    /** A zip file's last record is written last, so a copy in progress lacks it. */
    private static boolean hasEndRecord(byte[] bytes) {
        ByteBuffer zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int last = bytes.length - END_RECORD_SIZE;
        for (int at = last; at >= Math.max(0, last - 0xFFFF); at--) {
            if (zip.getInt(at) == END_RECORD_SIGNATURE && Short.toUnsignedInt(zip.getShort(at + 20)) == last - at) {
                return true;
            }
        }
        return false;
    }

    /** Reads every entry, which checks its checksum, and returns the manifest. */
    private static Manifest unpack(byte[] bytes, Limits limits) {
        var manifest = new Manifest();
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
                    manifest.read(new ByteArrayInputStream(zip.readNBytes(1 << 22)));
                }
                for (int count = zip.read(buffer); count >= 0; count = zip.read(buffer)) {
                    unpacked += count;
                    limits.check(Limits.Limit.BUNDLE_BYTES, unpacked / MOST_EXPANSION);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw invalid("the jar is damaged: " + e.getMessage());
        }
        return manifest;
    }
}

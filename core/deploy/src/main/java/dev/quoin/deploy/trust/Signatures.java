package dev.quoin.deploy.trust;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.QuoinException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipException;

/** Has the JDK verify a jar. The JDK minds only a changed entry, so added and removed ones are looked for here. */
final class Signatures {
    private static final Pattern SIGNATURE_FILE =
            Pattern.compile("META-INF/([^/]+\\.(SF|RSA|DSA|EC)|SIG-[^/]+)", Pattern.CASE_INSENSITIVE);

    private Signatures() {}

    static boolean isSignatureFile(String entry) {
        return SIGNATURE_FILE.matcher(entry).matches();
    }

    /** The JDK reads a jar as the framework will, by its directory, only from a file. */
    static List<CodeSigner> verify(String name, byte[] jar) throws IOException {
        Path file = Files.createTempFile("quoin", ".jar");
        try {
            return verify(name, Files.write(file, jar));
        } finally {
            Files.delete(file);
        }
    }

    /** Those who signed the whole jar, which is nobody if it is not signed. Throws if a signature is broken. */
    static List<CodeSigner> verify(String name, Path file) throws IOException {
        try (var jar = new JarFile(file.toFile(), true)) {
            List<JarEntry> entries = Collections.list(jar.entries());
            if (entries.stream().noneMatch(entry -> isSignatureFile(entry.getName()))) {
                return List.of();
            }
            JarEntry manifest = jar.getJarEntry(JarFile.MANIFEST_NAME);
            if (manifest == null) {
                throw changed(name, "its manifest was removed");
            }
            List<CodeSigner> signers = new ArrayList<>(signersOf(name, jar, manifest));
            if (signers.isEmpty()) {
                throw invalid(name + " has a signature that cannot be verified: it is damaged, or was made with"
                        + " an algorithm that this Java no longer accepts");
            }
            Set<String> present = new HashSet<>();
            for (JarEntry entry : entries) {
                if (entry.isDirectory() || isSignatureFile(entry.getName())) {
                    continue;
                }
                signers.retainAll(signersOf(name, jar, entry));
                if (!present.add(entry.getName()) || signers.isEmpty()) {
                    throw changed(name, entry.getName() + " was added");
                }
            }
            checkSections(name, jar, entries, present);
            return List.copyOf(signers);
        } catch (ZipException e) {
            throw invalid(name + " is damaged: " + e.getMessage());
        }
    }

    private static List<CodeSigner> signersOf(String name, JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (SecurityException e) {
            // The manifest is read first, and with it the signature files.
            throw changed(
                    name,
                    entry.getName().equals(JarFile.MANIFEST_NAME)
                            ? "its manifest does not match its signature"
                            : entry.getName() + " is not what was signed");
        }
        CodeSigner[] signers = entry.getCodeSigners();
        return signers == null ? List.of() : List.of(signers);
    }

    private static void checkSections(String name, JarFile jar, List<JarEntry> entries, Set<String> present)
            throws IOException {
        Set<String> signed = new HashSet<>();
        for (JarEntry entry : entries) {
            if (isSignatureFile(entry.getName())
                    && entry.getName().toUpperCase(Locale.ROOT).endsWith(".SF")) {
                try (InputStream in = jar.getInputStream(entry)) {
                    signed.addAll(new Manifest(in).getEntries().keySet());
                }
            }
        }
        jar.getManifest().getEntries().forEach((section, attributes) -> {
            if (!signed.contains(section)) {
                throw changed(name, "its manifest does not match its signature");
            }
            if (hasDigest(attributes) && !section.endsWith("/") && !present.contains(section)) {
                throw changed(name, section + " was removed");
            }
        });
    }

    private static boolean hasDigest(Attributes section) {
        return section.keySet().stream()
                .anyMatch(key -> key.toString().toUpperCase(Locale.ROOT).endsWith("-DIGEST"));
    }

    private static QuoinException changed(String name, String how) {
        return invalid(name + " was changed after it was signed: " + how);
    }
}

package dev.quoin.deploy.trust;

import static dev.quoin.api.QuoinException.refused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Decides whether a jar may be installed, by its signature. */
public final class Trust {
    /** Refuses broken signatures alone. It is for reading a jar that is installed already. */
    public static final Trust ANYONE = from(setting -> null);

    static final String STORE = "quoin.bundles.trustStore";
    static final String PASSWORD = "quoin.bundles.trustStorePassword";

    private final @Nullable Path store;
    private final @Nullable String password;
    private final @Nullable String shipped;

    private Trust(@Nullable Path store, @Nullable String password, @Nullable String shipped) {
        this.store = store;
        this.password = password;
        this.shipped = shipped;
    }

    /** The trust store is read for each jar, so that a change to it needs no restart. */
    public static Trust from(Function<String, @Nullable String> settings) {
        String store = settings.apply(STORE);
        Path home = Path.of(Objects.requireNonNullElse(settings.apply("quoin.home"), ""));
        return new Trust(
                store == null || store.isBlank() ? null : home.resolve(store),
                settings.apply(PASSWORD),
                settings.apply("quoin.shipped"));
    }

    /** Returns the name of the jar's signer, or "" if it has none. Throws if it may not be installed. */
    public String admit(String name, byte[] jar) throws IOException {
        List<CodeSigner> signers = looksSigned(jar) ? Signatures.verify(name, jar) : List.of();
        if (store == null || isShipped(jar)) {
            return signers.isEmpty() ? "" : nameOf(signers.get(0));
        }
        TrustStore trusted = TrustStore.read(store, password);
        if (signers.isEmpty()) {
            throw refused(name + " is not signed, and this host installs only what a trusted signer has signed");
        }
        return signers.stream()
                .filter(signer -> trusted.objection(signer).isEmpty())
                .findFirst()
                .map(Trust::nameOf)
                .orElseThrow(() -> refused(name + " is signed by " + nameOf(signers.get(0)) + ", "
                        + trusted.objection(signers.get(0)).orElse("")));
    }

    private static boolean looksSigned(byte[] jar) throws IOException {
        try (var zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (Signatures.isSignatureFile(entry.getName())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** By its bytes, since any jar can take a shipped one's name. */
    private boolean isShipped(byte[] jar) throws IOException {
        if (shipped == null) {
            return false;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(shipped), "*.jar")) {
            for (Path file : files) {
                if (Files.size(file) == jar.length && Arrays.equals(Files.readAllBytes(file), jar)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String nameOf(CodeSigner signer) {
        var own = (X509Certificate) signer.getSignerCertPath().getCertificates().get(0);
        return own.getSubjectX500Principal().toString();
    }
}

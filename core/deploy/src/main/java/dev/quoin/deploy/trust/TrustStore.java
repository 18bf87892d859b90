package dev.quoin.deploy.trust;

import static dev.quoin.api.QuoinException.refused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import dev.quoin.api.QuoinException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.Timestamp;
import java.security.UnrecoverableKeyException;
import java.security.cert.CertPath;
import java.security.cert.CertPathBuilder;
import java.security.cert.CertStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.CollectionCertStoreParameters;
import java.security.cert.PKIXBuilderParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509CertSelector;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The certificates of a key store or a PEM file. */
final class TrustStore {
    private static final Pattern PEM = Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----");
    private static final String CODE_SIGNING = "1.3.6.1.5.5.7.3.3";
    private static final String TIME_STAMPING = "1.3.6.1.5.5.7.3.8";
    private static final String ANY_USE = "2.5.29.37.0";

    private final Set<TrustAnchor> anchors;

    private TrustStore(List<Certificate> certificates) {
        anchors = certificates.stream()
                .filter(X509Certificate.class::isInstance)
                .map(certificate -> new TrustAnchor((X509Certificate) certificate, null))
                .collect(toSet());
    }

    static TrustStore read(Path file, @Nullable String password) {
        try {
            List<Certificate> pem = readPem(file);
            var store = new TrustStore(pem.isEmpty() ? readKeyStore(file, password) : pem);
            if (store.anchors.isEmpty()) {
                // Without its password, a PKCS #12 file reads as if it had no certificates.
                throw unreadable(
                        file,
                        "it shows no certificate"
                                + (password == null ? ". If it has a password, set " + Trust.PASSWORD : ""));
            }
            return store;
        } catch (NoSuchFileException e) {
            throw unreadable(file, "there is no such file");
        } catch (KeyStoreException e) {
            throw unreadable(file, "it is neither a key store nor a PEM file of certificates");
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw unreadable(
                    file,
                    e.getCause() instanceof UnrecoverableKeyException ? Trust.PASSWORD + " is wrong" : e.toString());
        }
    }

    /** Why a signer is not trusted, if they are not. A certificate must be valid now, or at a trusted timestamp. */
    Optional<String> objection(CodeSigner signer) {
        Timestamp stamp = signer.getTimestamp();
        boolean stamped = stamp != null
                && objection(stamp.getSignerCertPath(), TIME_STAMPING, stamp.getTimestamp())
                        .isEmpty();
        return objection(
                signer.getSignerCertPath(), CODE_SIGNING, stamped ? stamp.getTimestamp() : Date.from(Instant.now()));
    }

    private Optional<String> objection(CertPath chain, String use, Date time) {
        var own = (X509Certificate) chain.getCertificates().get(0);
        try {
            own.checkValidity(time);
            List<String> uses = own.getExtendedKeyUsage();
            boolean[] keyUses = own.getKeyUsage();
            if ((uses != null && !uses.contains(use) && !uses.contains(ANY_USE))
                    || (keyUses != null && !keyUses[0] && !keyUses[1])) {
                return Optional.of("whose certificate is not for signing code");
            }
            var target = new X509CertSelector();
            target.setCertificate(own);
            var search = new PKIXBuilderParameters(anchors, target);
            search.setDate(time);
            // It would have an install call the addresses that a certificate names.
            search.setRevocationEnabled(false);
            search.addCertStore(
                    CertStore.getInstance("Collection", new CollectionCertStoreParameters(chain.getCertificates())));
            CertPathBuilder.getInstance("PKIX").build(search);
            return Optional.empty();
        } catch (CertificateExpiredException e) {
            return Optional.of("whose certificate has expired");
        } catch (CertificateNotYetValidException e) {
            return Optional.of("whose certificate is not valid yet");
        } catch (GeneralSecurityException e) {
            return Optional.of("whom this host's trust store does not vouch for");
        }
    }

    private static List<Certificate> readPem(Path file) throws IOException, GeneralSecurityException {
        List<Certificate> certificates = new ArrayList<>();
        for (MatchResult block :
                PEM.matcher(Files.readString(file, ISO_8859_1)).results().toList()) {
            certificates.add(CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(block.group().getBytes(ISO_8859_1))));
        }
        return certificates;
    }

    private static List<Certificate> readKeyStore(Path file, @Nullable String password)
            throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(file.toFile(), password == null ? null : password.toCharArray());
        List<Certificate> certificates = new ArrayList<>();
        for (String alias : Collections.list(store.aliases())) {
            Optional.ofNullable(store.getCertificate(alias)).ifPresent(certificates::add);
        }
        return certificates;
    }

    private static QuoinException unreadable(Path file, String why) {
        return refused("nothing can be installed, because the trust store " + file + " (" + Trust.STORE
                + ") cannot be read: " + why);
    }
}

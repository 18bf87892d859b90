package dev.quoin.http.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.core.shared.Hashes;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes the secrets of tokens and cookies. They are too random to guess, so a plain hash hides them. */
final class Secrets {
    private static final int RANDOM_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String next() {
        byte[] random = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    static String hash(String secret) {
        return HexFormat.of().formatHex(Hashes.sha256().digest(secret.getBytes(UTF_8)));
    }
}

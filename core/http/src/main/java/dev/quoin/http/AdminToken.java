package dev.quoin.http;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Finds the admin token, or makes it. */
final class AdminToken {
    private static final int RANDOM_BYTES = 32;

    private AdminToken() {}

    /** The token in {@code QUOIN_TOKEN}, or else in the home's file, which the first start writes. */
    static String of(Path home) throws IOException {
        String given = System.getenv("QUOIN_TOKEN");
        if (given != null && !given.isBlank()) {
            return given.strip();
        }
        Path file = home.resolve("token");
        if (!Files.exists(file) || Files.readString(file).isBlank()) {
            byte[] random = new byte[RANDOM_BYTES];
            new SecureRandom().nextBytes(random);
            // A temporary file is its owner's alone from the start.
            Path draft = Files.createTempFile(home, "token", null);
            Files.move(
                    Files.writeString(draft, HexFormat.of().formatHex(random) + "\n"),
                    file,
                    StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(file).strip();
    }
}

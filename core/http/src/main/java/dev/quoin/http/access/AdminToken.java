package dev.quoin.http.access;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Finds the admin token, or makes it. */
public final class AdminToken {

    private AdminToken() {}

    /** The token in {@code QUOIN_TOKEN}, or else in the home's file, which the first start writes. */
    public static String of(Path home) throws IOException {
        String given = System.getenv("QUOIN_TOKEN");
        if (given != null && !given.isBlank()) {
            return given.strip();
        }
        Path file = home.resolve("token");
        if (!Files.exists(file) || Files.readString(file).isBlank()) {
            // A temporary file is its owner's alone from the start.
            Path draft = Files.createTempFile(home, "token", null);
            Files.move(Files.writeString(draft, Secrets.next() + "\n"), file, StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(file).strip();
    }
}

package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes a backup. The file appears only once it is whole. */
@Command(name = "backup", description = "Write a consistent copy of all that a host stores, while it runs.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BackupCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Mixin
    private StoreAccess store;

    @Parameters(paramLabel = "FILE", description = "The file to write or replace.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw invalid(file + ": a backup must be a plain file in a folder that exists");
        }
        Optional<Remote> remote = store.remote();
        // A temporary file is its owner's alone from the start.
        Path draft = Files.createTempFile(folder, "quoin-backup", ".part");
        try {
            try (var out = new FileOutputStream(draft.toFile())) {
                if (remote.isPresent()) {
                    remote.get().download("/api/backup", out);
                } else {
                    store.open(main, false, backups -> backups.write(out));
                }
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        System.out.printf(Locale.ROOT, "Wrote %s (%,d bytes)%n", file, Files.size(file));
        return 0;
    }
}

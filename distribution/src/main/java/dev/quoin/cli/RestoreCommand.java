package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.QuoinException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Restores a backup. */
@Command(name = "restore", description = "Take a backup into a home or a database that has no content yet.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RestoreCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Mixin
    private StoreAccess store;

    @Parameters(paramLabel = "FILE", description = "A file that 'quoin backup' wrote.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        if (Files.isDirectory(file)) {
            throw invalid(file + ": this is a folder, and not a backup");
        }
        try (InputStream in = Files.newInputStream(file)) {
            Optional<Remote> remote = store.remote();
            if (remote.isPresent()) {
                remote.get().upload("/api/restore", in);
            } else {
                store.open(main, true, backups -> backups.restore(in));
            }
        } catch (QuoinException e) {
            main.report(file.toString(), e);
            return 1;
        }
        System.out.println("Restored " + file);
        return 0;
    }
}

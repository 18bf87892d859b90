package dev.quoin.deploy.rehearsal;

import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the two hosts tell each other, in this order. They use files, since any bundle may use the standard streams. */
enum Note {
    /** The names of the bundles that are {@code new}, and of those that are {@code stopped}. */
    PLAN,
    /** How the {@code bundles} have started, their {@code dataVersions}, and the {@code subjects} to try. */
    STARTED,
    /** The stored blocks for each subject. */
    SAMPLE,
    /** The {@code problems} so far, and the {@code step} that is under way. */
    PROGRESS;

    private static final long GLANCE_MILLIS = 10;

    void write(Path folder, Props content) throws IOException {
        Path draft = Files.writeString(folder.resolve(name() + ".draft"), Json.write(content));
        Files.move(draft, in(folder), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Empty if it has not been written. */
    Props read(Path folder) throws IOException {
        return Files.exists(in(folder)) ? (Props) Json.readStored(Files.readString(in(folder))) : Props.EMPTY;
    }

    Props await(Path folder, BooleanSupplier hope) throws IOException, InterruptedException {
        while (!Files.exists(in(folder)) && hope.getAsBoolean()) {
            TimeUnit.MILLISECONDS.sleep(GLANCE_MILLIS);
        }
        return read(folder);
    }

    private Path in(Path folder) {
        return folder.resolve(name().toLowerCase(Locale.ROOT) + ".json");
    }

    static List<String> strings(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    static Props object(@Nullable Object value) {
        return value instanceof Props props ? props : Props.EMPTY;
    }
}

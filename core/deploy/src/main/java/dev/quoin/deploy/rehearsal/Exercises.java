package dev.quoin.deploy.rehearsal;

import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.format.WriteOptions;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.core.shared.json.BlockParser;
import dev.quoin.core.spi.registry.Providers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;

/** Migrates and writes stored blocks, each in a document of its own, and counts those for which a plugin fails. */
final class Exercises {
    private static final long GLANCE_MILLIS = 50;

    private final Snapshot snapshot;
    private final Formats formats;
    private final Providers providers;
    private final List<String> themes;
    private final Path folder;
    private final List<String> problems = new ArrayList<>();

    /** The process is halted when they are done, whatever still runs. */
    private final ExecutorService threads = Executors.newCachedThreadPool();

    Exercises(Snapshot snapshot, Formats formats, Providers providers, List<String> themes, Path folder) {
        this.snapshot = snapshot;
        this.formats = formats;
        this.providers = providers;
        this.themes = themes;
        this.folder = folder;
    }

    void run(String type, List<String> stored) throws IOException, InterruptedException {
        List<Document> copies = stored.stream()
                .map(json -> Document.of(List.of(BlockParser.read(json, "sample"))))
                .toList();
        List<Document> adopted = step(type, "migration", copies, snapshot::adopt);
        List<String> unreadable =
                adopted.stream().flatMap(copy -> whyUnreadable(copy).stream()).toList();
        if (!unreadable.isEmpty()) {
            problems.add(
                    type + ": reading fails for " + share(unreadable.size(), copies.size()) + ": " + unreadable.get(0));
        }
        write(type, "HTML", adopted, Format.HTML, WriteOptions.DEFAULT);
        write(type, "Markdown", adopted, Format.MARKDOWN, WriteOptions.DEFAULT);
        write(type, "email", adopted, Format.EMAIL, WriteOptions.DEFAULT);
        write(type, "text", adopted, Format.TEXT, WriteOptions.DEFAULT);
        for (String theme : themes) {
            write(type, "HTML in the theme " + theme, adopted, Format.HTML, WriteOptions.DEFAULT.theme(theme));
        }
    }

    void finish() throws IOException {
        Note.PROGRESS.write(folder, Props.of("problems", problems));
    }

    /** Data of another version than its plugin's, which is neither drawn nor edited. */
    private Optional<String> whyUnreadable(Document copy) {
        return copy.get(0).entries().stream()
                .filter(entry -> snapshot.element(entry.element().type()).isPresent())
                .flatMap(entry -> snapshot.suspension(entry.element()).stream())
                .findFirst();
    }

    private void write(String type, String name, List<Document> copies, Format format, WriteOptions options)
            throws IOException, InterruptedException {
        step(type, "writing " + name, copies, copy -> {
            formats.write(copy, format, options);
            return copy;
        });
    }

    /** Returns the results that came without a fault. A hang ends the step, since the host then bans that code. */
    private List<Document> step(String type, String name, List<Document> copies, UnaryOperator<Document> work)
            throws IOException, InterruptedException {
        if (copies.isEmpty()) {
            return copies;
        }
        Note.PROGRESS.write(folder, Props.of("problems", problems, "step", type + "'s " + name));
        List<Document> results = new ArrayList<>();
        List<String> causes = new ArrayList<>();
        String hang = "";
        for (int i = 0; i < copies.size() && hang.isEmpty(); i++) {
            Document copy = copies.get(i);
            long faults = providers.faultCount();
            try {
                Optional<Document> result = outcome(threads.submit(() -> work.apply(copy)));
                if (providers.faultCount() == faults && result.isPresent()) {
                    results.add(result.get());
                } else if (result.isEmpty() || providers.latestFaultIsHang()) {
                    hang = providers.latestFault();
                } else {
                    causes.add(providers.latestFault());
                }
            } catch (ExecutionException e) {
                causes.add(String.valueOf(e.getCause()));
            }
        }
        if (!causes.isEmpty()) {
            problems.add(
                    type + ": " + name + " fails for " + share(causes.size(), copies.size()) + ": " + causes.get(0));
        }
        if (!hang.isEmpty()) {
            problems.add(type + ": " + name + " hangs for at least " + share(1, copies.size()) + ": " + hang);
        }
        return results;
    }

    /** Empty once the host's watchdog has found the call to hang. */
    private Optional<Document> outcome(Future<Document> running) throws ExecutionException, InterruptedException {
        int hanging = providers.hangingCalls();
        while (true) {
            try {
                return Optional.of(running.get(GLANCE_MILLIS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                if (providers.hangingCalls() > hanging && providers.latestFaultIsHang()) {
                    return Optional.empty();
                }
            }
        }
    }

    private static String share(int count, int sampled) {
        return count + " of " + sampled + " sampled " + (sampled == 1 ? "block" : "blocks");
    }
}

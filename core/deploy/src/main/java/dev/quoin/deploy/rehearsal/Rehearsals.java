package dev.quoin.deploy.rehearsal;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.registry.Provision;
import dev.quoin.core.spi.storage.BlockSamples;
import dev.quoin.core.spi.storage.BundleRecords;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Starts a wanted set in a second process, and has it try copies of stored blocks. The live host is only read. */
public final class Rehearsals {
    private static final Duration PATIENCE = Duration.ofSeconds(45);
    private static final int MOST_OF_A_TYPE = 100;
    private static final int MOST_IN_ALL = 1000;

    /** Reads a jar when its turn comes. */
    public interface Content {
        byte[] read() throws IOException;
    }

    /**
     * A bundle of the wanted set.
     *
     * @param isNew whether the change brings this jar
     * @param stopped whether it is to stay stopped
     */
    public record Jar(String name, Content content, boolean isNew, boolean stopped) {}

    /**
     * What a rehearsal found.
     *
     * @param lost what is served now and would be no longer. A set that does not start loses nothing
     * @param dataVersions the version of the data of each element type that the change touches
     */
    public record Report(Set<Provision> lost, List<String> problems, Map<String, Integer> dataVersions) {}

    private final BundleContext context;
    private final Providers providers;
    private final BundleRecords records;

    public Rehearsals(BundleContext context, Providers providers, BundleRecords records) {
        this.context = context;
        this.providers = providers;
        this.records = records;
    }

    /**
     * Rehearses one change at a time. It takes seconds, so the caller should hold no lock.
     *
     * @param wanted every bundle after the change but the host's own, in the order "registered first"
     * @param served what the bundles that are replaced provide now
     */
    public synchronized Report rehearse(List<Jar> wanted, Set<Provision> served) throws IOException {
        Function<Path, ProcessBuilder> understudy = understudy().orElse(null);
        if (understudy == null) {
            return failed("nothing was tried: only a host that Quoin's launcher started can rehearse");
        }
        Path folder = Files.createTempDirectory("quoin-rehearsal").toAbsolutePath();
        try {
            prepare(folder, wanted);
            Process process = understudy
                    .apply(folder)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                process.getOutputStream().close();
                return follow(process, folder, wanted, served);
            } finally {
                List<ProcessHandle> children = process.descendants().toList();
                process.destroyForcibly().onExit().join();
                children.forEach(ProcessHandle::destroyForcibly);
            }
        } catch (UncheckedIOException e) {
            return failed("nothing was tried: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the rehearsal was interrupted");
        } finally {
            delete(folder);
        }
    }

    private void prepare(Path folder, List<Jar> wanted) throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        for (Jar jar : wanted) {
            Files.write(plugins.resolve(jar.name() + ".jar"), jar.content().read());
        }
        Files.write(
                plugins.resolve("order.txt"),
                wanted.stream().map(jar -> jar.name() + ".jar").toList());
        Files.writeString(Files.createDirectory(folder.resolve("conf")).resolve("options.json"), Json.write(options()));
        Note.PLAN.write(folder, Props.of("new", names(wanted, Jar::isNew), "stopped", names(wanted, Jar::stopped)));
    }

    /** The home's options, under those that were set in the console. */
    private Props options() {
        String home = context.getProperty("quoin.home");
        String conf = home == null ? context.getProperty("quoin.conf") : home + "/conf";
        Props filed;
        try {
            filed = conf == null ? Props.EMPTY : Json.readObject(Files.readString(Path.of(conf, "options.json")));
        } catch (IOException | QuoinException absentOrIgnored) {
            filed = Props.EMPTY;
        }
        Props stored = records.read().options();
        for (String type : stored.toMap().keySet()) {
            filed = filed.with(type, Note.object(filed.get(type)).with(Note.object(stored.get(type))));
        }
        return filed;
    }

    private Report follow(Process process, Path folder, List<Jar> wanted, Set<Provision> served)
            throws IOException, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Props started = Note.STARTED.await(folder, () -> process.isAlive() && deadline - System.nanoTime() > 0);
        if (started.isEmpty()) {
            return failed(ending(process) + " while the bundles started");
        }
        Note.SAMPLE.write(folder, sample(Note.object(started.get("subjects"))));

        List<String> problems = new ArrayList<>();
        Set<Provision> lost = new LinkedHashSet<>(served);
        for (Jar jar : wanted) {
            Props bundle = Note.object(Note.object(started.get("bundles")).get(jar.name()));
            lost.removeAll(Provision.parse(String.valueOf(bundle.get("provisions"))));
            boolean failed = Boolean.TRUE.equals(bundle.get("failed"));
            List<String> lacks = Note.strings(bundle.get("lacks"));
            if (jar.stopped() || !lacks.isEmpty()) {
                // Its types would be suspended.
                lost.removeAll(providers.provisions(jar.name()));
            }
            if (jar.isNew() || (failed ? isActive(jar.name()) : stopsServing(jar.name(), bundle))) {
                lacks.forEach(lack -> problems.add(jar.name() + (failed ? " does not start: " : ": ") + lack));
                if (failed) {
                    lost.clear();
                }
            }
        }

        boolean finished =
                process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS) && process.exitValue() == 0;
        Props progress = Note.PROGRESS.read(folder);
        problems.addAll(Note.strings(progress.get("problems")));
        if (progress.has("step") || !finished) {
            problems.add(ending(process) + (progress.has("step") ? " in " + progress.get("step") : ""));
        }
        Map<String, Integer> versions = new HashMap<>();
        Note.object(started.get("dataVersions"))
                .forEach((type, version) -> versions.put(type, Integer.valueOf(String.valueOf(version))));
        return new Report(lost, List.copyOf(problems), versions);
    }

    private Props sample(Props subjects) {
        ServiceReference<BlockSamples> reference = context.getServiceReference(BlockSamples.class);
        BlockSamples store = reference == null ? null : context.getService(reference);
        if (store == null) {
            return Props.EMPTY;
        }
        try {
            int most = Math.min(MOST_OF_A_TYPE, Math.max(2, MOST_IN_ALL / Math.max(1, subjects.size())));
            Props.Builder sample = Props.builder();
            subjects.forEach((used, name) ->
                    Provision.parse(used).forEach(provision -> sample.put(used, store.sample(provision, most))));
            return sample.build();
        } finally {
            context.ungetService(reference);
        }
    }

    private boolean stopsServing(String name, Props rehearsed) {
        Set<Provision> then = Provision.parse(String.valueOf(rehearsed.get("provisions")));
        return providers.provisions(name).stream()
                .anyMatch(provision -> providers.serves(name, provision) && !then.contains(provision));
    }

    private boolean isActive(String name) {
        return Arrays.stream(context.getBundles())
                .anyMatch(bundle -> name.equals(bundle.getSymbolicName()) && bundle.getState() == Bundle.ACTIVE);
    }

    @SuppressWarnings("unchecked")
    private Optional<Function<Path, ProcessBuilder>> understudy() {
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(Function.class.getName(), "(quoin.task=understudy)");
            return Stream.ofNullable(found).flatMap(Arrays::stream).findFirst().map(reference ->
                    (Function<Path, ProcessBuilder>) context.getService(reference));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String ending(Process process) {
        return process.isAlive()
                ? "the rehearsal was given up after " + PATIENCE.toSeconds() + " s"
                : "the rehearsal's process ended with status " + process.exitValue();
    }

    private static Report failed(String problem) {
        return new Report(Set.of(), List.of(problem), Map.of());
    }

    private static List<String> names(List<Jar> jars, Predicate<Jar> test) {
        return jars.stream().filter(test).map(Jar::name).toList();
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}

package dev.quoin.itests.bench;

import dev.quoin.itests.bench.Table.Target;
import dev.quoin.itests.host.Server;
import dev.quoin.itests.support.Postgres;
import dev.quoin.launcher.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Typing through HTTP, each key committed to disk, on both databases. The clients run on the same machine. */
final class StoreBenchmark {
    private static final int KEYS = 1500;
    private static final int STALE_KEYS = 100;
    private static final int CLIENTS = 50;
    private static final int KEYS_EACH = 200;
    private static final int LARGE = 100_000;
    private static final double NANOS_IN_A_MILLI = 1e6;

    /** A named client that types into a document's middle, and begins a new paragraph after each line. */
    private static final class Typist {
        private final Server server;
        private final String document;
        private final String middle;
        private int typed;

        Typist(Server server, int blocks) {
            this.server = server;
            this.document = server.create("text", (Inputs.LINE + "\n").repeat(blocks));
            this.middle = server.blockId(document, blocks / 2);
            send("{'name':'focusBlock','blockId':'%s','at':'end'}".formatted(middle));
        }

        /** Returns the milliseconds until the answer. */
        double type() {
            int column = typed++ % Inputs.LINE.length();
            String command =
                    "{'name':'typeText','text':'%s%c'}".formatted(column == 0 ? "\\n" : "", Inputs.LINE.charAt(column));
            return millis(() -> send(command));
        }

        /** The median milliseconds for a key that is meant for the document of so many keys ago. */
        double staleBy(int keys) {
            return percentile(
                    DoubleStream.generate(() -> {
                                String batch =
                                        "{'baseRevision':%d,'commands':[{'name':'insertText','blockId':'%s','offset':1,'text':'x'}]}"
                                                .formatted(++typed - keys, middle);
                                return millis(
                                        () -> server.commands(document, batch).expect(200));
                            })
                            .limit(STALE_KEYS)
                            .toArray(),
                    50);
        }

        private void send(String command) {
            server.commands(document, "{'client':'c','requestId':'%d','commands':[%s]}".formatted(typed, command))
                    .expect(200);
        }
    }

    private StoreBenchmark() {}

    static void measure(Table table) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "store");
        try {
            measure(table, "SQLite", folder.resolve("one"), "jdbc:sqlite:" + folder.resolve("quoin.db"));
            measure(
                    table,
                    "PostgreSQL",
                    folder.resolve("two"),
                    Postgres.shared().newDatabase());
        } finally {
            Folders.delete(folder);
        }
    }

    private static void measure(Table table, String name, Path home, String database) throws Exception {
        try (Server server = Server.asShipped(home, database)) {
            List<Typist> crowd = Stream.generate(() -> new Typist(server, 100))
                    .limit(CLIENTS)
                    .toList();
            // These rounds warm the compiler up.
            typeTogether(crowd);
            typeTogether(crowd);

            long start = System.nanoTime();
            double[] times = typeTogether(crowd);
            table.figure(
                    name + ": 50 clients on 50 documents",
                    times.length * 1e9 / (System.nanoTime() - start),
                    "commands/s");
            table.figure(name + ": their 99th percentile", percentile(times, 99), "ms");

            var small = new Typist(server, 100);
            var large = new Typist(server, 20_000);
            double[] inSmall = new double[KEYS];
            double[] inLarge = new double[KEYS];
            for (int i = 0; i < KEYS; i++) {
                inSmall[i] = small.type();
                inLarge[i] = large.type();
            }
            table.ratio(
                    name + ": a key through HTTP, 20,000 blocks to 100",
                    percentile(inLarge, 50),
                    percentile(inSmall, 50),
                    "ms",
                    Target.atMost(2));

            small.staleBy(1000);
            table.ratio(
                    name + ": a key 100 changes behind, 20,000 blocks to 100",
                    large.staleBy(100),
                    small.staleBy(100),
                    "ms",
                    Target.atMost(2));
            table.ratio(
                    name + ": a key 1,000 changes behind, to 100 behind",
                    large.staleBy(1000),
                    large.staleBy(100),
                    "ms",
                    Target.atMost(12));

            var document = new AtomicReference<String>();
            String text = (Inputs.LINE + "\n").repeat(LARGE);
            table.figure(
                    name + ": creating 100,000 blocks", millis(() -> document.set(server.create("text", text))), "ms");
            table.figure(
                    name + ": their first read",
                    millis(() -> server.get(document.get()).expect(200)),
                    "ms");
        }
    }

    private static double[] typeTogether(List<Typist> typists) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(typists.size());
        try {
            DoubleStream.Builder times = DoubleStream.builder();
            for (Future<double[]> own : threads.invokeAll(typists.stream()
                    .<Callable<double[]>>map(typist -> () ->
                            DoubleStream.generate(typist::type).limit(KEYS_EACH).toArray())
                    .toList())) {
                Arrays.stream(own.get()).forEach(times);
            }
            return times.build().toArray();
        } finally {
            threads.shutdownNow();
        }
    }

    private static double millis(Runnable task) {
        long start = System.nanoTime();
        task.run();
        return (System.nanoTime() - start) / NANOS_IN_A_MILLI;
    }

    private static double percentile(double[] times, int percent) {
        return Arrays.stream(times).sorted().toArray()[times.length * percent / 100];
    }
}

package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a host again and again while it edits, stores files, installs and uninstalls. */
@Thorough
class KillIT {
    private static final int KILLS = Integer.getInteger("quoin.kills", 20);
    private static final String NOTE = "com.example.note";
    private static final String NOT_INSTALLED = "none";

    /** One kind of write, made over and over. The last may or may not have been stored when the host died. */
    private interface Writer {
        void write(Server server, int number);

        /** Checks what is stored after a restart, and returns how many of the writes that is. */
        int stored(Server server, int answered);
    }

    /** Each batch appends three blocks. */
    private record Edits(String document) implements Writer {
        @Override
        public void write(Server server, int number) {
            server.commands(
                            document,
                            "{'commands':["
                                    + parts(number)
                                            .map(text ->
                                                    "{'name':'insertBlock','type':'Paragraph','at':0,'focus':true},{'name':'typeText','text':'"
                                                            + text + "'}")
                                            .collect(Collectors.joining(","))
                                    + "]}")
                    .expect(200);
        }

        @Override
        public int stored(Server server, int answered) {
            List<String> lines = new ArrayList<>(server.get(document + "?format=text")
                    .expect(200)
                    .text()
                    .lines()
                    .toList());
            assertThat(lines.remove(lines.size() - 1))
                    .as("the note, with or without its plugin")
                    .isEqualTo("remember");
            Collections.reverse(lines);
            int batches = lines.size() / 3;
            assertThat(lines)
                    .isEqualTo(IntStream.range(0, batches)
                            .boxed()
                            .flatMap(Edits::parts)
                            .toList());
            return batches;
        }

        private static Stream<String> parts(int number) {
            return Stream.of("a", "b", "c").map(part -> part + number);
        }
    }

    /** Each upload is a drop with a file of several chunks, so that one whose answer was lost can be found too. */
    private static final class Uploads implements Writer {
        private final Set<Object> checked = new HashSet<>();

        @Override
        public void write(Server server, int number) {
            String form = "--cut\r\nContent-Disposition: form-data; name=\"f\"; filename=\"" + number + "\"\r\n\r\n"
                    + content(number) + "\r\n--cut--\r\n";
            server.call("POST", "/api/drops/insert", form, "Content-Type", "multipart/form-data; boundary=cut")
                    .expect(201);
        }

        @Override
        public int stored(Server server, int answered) {
            List<Props> drops = new ArrayList<>();
            for (Object next = ""; next != null; ) {
                Props page = server.get("/api/drops?limit=1000&after=" + next)
                        .expect(200)
                        .json();
                drops.addAll(Server.objects(page.get("items")));
                next = page.get("next");
            }
            for (int i = 0; i < drops.size(); i++) {
                Object file = ((List<?>) drops.get(i).get("files")).get(0);
                if (checked.add(file)) {
                    String stored = server.get("/api/files/" + file).expect(200).text();
                    assertThat(stored.equals(content(drops.size() - 1 - i)))
                            .as("the file %s is whole", file)
                            .isTrue();
                }
            }
            return drops.size();
        }

        private static String content(int number) {
            return "%09d ".formatted(number).repeat(60_000);
        }
    }

    /** Updates, uninstalls and installs in turn. */
    private record Bundles(String document) implements Writer {
        @Override
        public void write(Server server, int number) {
            Server.Reply reply = versionAfter(number + 1).equals(NOT_INSTALLED)
                    ? server.delete("/api/bundles/" + NOTE)
                    : server.install(TestJar.note(versionAfter(number + 1)).bytes());
            reply.expect(number % 3 == 2 ? 201 : 200);
        }

        @Override
        public int stored(Server server, int answered) {
            Optional<Props> bundle = server.bundle(NOTE);
            Object version = bundle.map(found -> found.get("version")).orElse(NOT_INSTALLED);
            assertThat(version).isIn(versionAfter(answered), versionAfter(answered + 1));
            bundle.ifPresent(found -> assertThat(found.get("state")).isEqualTo("active"));
            assertThat(server.types(document)).last().isEqualTo(bundle.isPresent() ? "Note" : "Paragraph");
            return version.equals(versionAfter(answered)) ? answered : answered + 1;
        }

        private static String versionAfter(int writes) {
            return writes % 3 == 2 ? NOT_INSTALLED : "1.0." + writes;
        }
    }

    @Test
    void everyAnsweredWriteIsThereAndNoneIsHalfDone(@TempDir Path home) throws Exception {
        var random = new Random(Long.getLong("quoin.seed", 8));
        ExecutorService threads = Executors.newCachedThreadPool();
        var server = new Server(home);
        try {
            server.install(TestJar.note("1.0.0").bytes()).expect(201);
            String document = server.create("html", "<x-note>remember</x-note>");
            Map<Writer, AtomicInteger> answered = Stream.of(new Edits(document), new Uploads(), new Bundles(document))
                    .collect(Collectors.toMap(writer -> writer, writer -> new AtomicInteger()));
            for (int kill = 0; kill < KILLS; kill++) {
                writeAndKill(server, answered, threads, Duration.ofMillis(random.nextInt(250)));
                server = new Server(home);
                for (Map.Entry<Writer, AtomicInteger> each : answered.entrySet()) {
                    int count = each.getValue().get();
                    int stored = each.getKey().stored(server, count);
                    assertThat(stored)
                            .as("%s after kill %d", each.getKey(), kill)
                            .isBetween(count, count + 1);
                    each.getValue().set(stored);
                }
                assertThat(server.log()).doesNotContain("ERROR", "WARN");
            }
        } finally {
            server.kill();
            threads.shutdownNow();
        }
    }

    private static void writeAndKill(
            Server server, Map<Writer, AtomicInteger> answered, ExecutorService threads, Duration delay)
            throws Exception {
        var eachHasWritten = new CountDownLatch(answered.size());
        List<Future<?>> writing = new ArrayList<>();
        answered.forEach((writer, count) -> writing.add(threads.submit(() -> {
            int first = count.get();
            try {
                while (true) {
                    writer.write(server, count.get());
                    if (count.getAndIncrement() == first) {
                        eachHasWritten.countDown();
                    }
                }
            } catch (AssertionError e) {
                if (count.get() == first) {
                    eachHasWritten.countDown();
                }
                // Only the death of the host may end a writer.
                assertThat(e).hasCauseInstanceOf(IOException.class);
            }
        })));
        eachHasWritten.await();
        // This is the random moment, and no wait for a condition.
        Thread.sleep(delay.toMillis());
        assertThat(writing).allSatisfy(writer -> {
            if (writer.isDone()) {
                writer.get();
                throw new AssertionError("a connection broke before the kill");
            }
        });
        server.kill();
        for (Future<?> writer : writing) {
            writer.get();
        }
    }
}

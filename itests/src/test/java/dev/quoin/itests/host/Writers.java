package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.model.Props;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Clients that each append numbered words to a paragraph of their own, on any node, until they are told to stop. */
public final class Writers implements AutoCloseable {
    private static final int MOST_WORDS = 2000;

    /** How many 503s they have had. Each was tried again under the same request id. */
    final AtomicInteger refusals = new AtomicInteger();

    private final String document;
    private final List<Server> nodes;
    private final AtomicIntegerArray answered;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Future<?>> running = new ArrayList<>();
    private volatile boolean stopping;

    /** Their paragraphs are the document's first. */
    public Writers(String document, int count, Server... nodes) {
        this.document = document;
        this.nodes = List.of(nodes);
        this.answered = new AtomicIntegerArray(count);
        List<Props> blocks = nodes[0].blocks(document);
        IntStream.range(0, count)
                .forEach(writer -> running.add(
                        threads.submit(() -> write(writer, blocks.get(writer).get("id")))));
    }

    public static String html(int count) {
        return IntStream.range(0, count)
                .mapToObj(writer -> "<p>" + line(writer, 0) + "</p>")
                .collect(Collectors.joining());
    }

    /** A writer's paragraph after so many words. */
    static String line(int writer, int words) {
        return "writer" + writer
                + IntStream.range(0, words).mapToObj(word -> " w" + word).collect(Collectors.joining());
    }

    /** Only the first batch says where to type, so the rest rely on the client's selection. Some are sent twice. */
    private void write(int writer, Object blockId) {
        var random = new Random(writer);
        for (int word = 0; word < MOST_WORDS && !stopping; word++) {
            String focus = word > 0 ? "" : "{'name':'focusBlock','blockId':'%s','at':'end'},".formatted(blockId);
            String batch = "{'client':'c%d','requestId':'r%d','commands':[%s{'name':'typeText','text':' w%d'}]}"
                    .formatted(writer, word, focus, word);
            Props answer = send(batch, random);
            answered.incrementAndGet(writer);
            if (random.nextInt(5) == 0) {
                assertThat(send(batch, random).get("revision")).isEqualTo(answer.get("revision"));
            }
        }
    }

    private Props send(String batch, Random random) {
        Server.Reply reply = await().atMost(Server.PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .until(
                        () -> nodes.get(random.nextInt(nodes.size())).commands(document, batch),
                        each -> each.status() != 503 || refusals.incrementAndGet() < 0);
        return reply.expect(200).json();
    }

    /** How many words each has had answered. */
    List<Integer> answered() {
        return IntStream.range(0, answered.length()).mapToObj(answered::get).toList();
    }

    /** Waits until each has written so many more words. */
    public void awaitMore(int words) {
        List<Integer> before = answered();
        await().atMost(Server.PATIENCE)
                .until(() -> IntStream.range(0, before.size())
                        .allMatch(writer -> answered.get(writer) >= before.get(writer) + words
                                || running.get(writer).isDone()));
    }

    /** Stops them, and checks that each node has each answered word once and in order. */
    public void stopAndCheck() throws InterruptedException, ExecutionException {
        stopping = true;
        for (Future<?> writer : running) {
            writer.get();
        }
        for (Server node : nodes) {
            assertThat(node.get(document + "?format=text").text().lines().limit(running.size()))
                    .containsExactlyElementsOf(IntStream.range(0, running.size())
                            .mapToObj(writer -> line(writer, answered.get(writer)))
                            .toList());
        }
    }

    @Override
    public void close() {
        stopping = true;
        threads.shutdownNow();
    }
}

package dev.quoin.http.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One response of server-sent events. Sending never blocks, and an open stream holds no thread. A listener that falls
 * too far behind gets what is queued and is then closed, so that it comes back with its {@code Last-Event-ID}.
 */
public final class EventStream implements WriteListener, AsyncListener {
    private final Backlog queue = new Backlog();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private boolean overflowed;
    private boolean unflushed;
    private @Nullable AsyncContext async;
    private @Nullable ServletOutputStream out;

    /** Begins the response. What was sent before goes out first. */
    public void open(Exchange exchange, Runnable onEnd) throws IOException {
        var unused = ended.thenRun(onEnd);
        try {
            exchange.response().setContentType("text/event-stream");
            exchange.response().setHeader("X-Accel-Buffering", "no");
            AsyncContext started = exchange.request().startAsync();
            started.setTimeout(0);
            started.addListener(this);
            ServletOutputStream stream = exchange.response().getOutputStream();
            synchronized (this) {
                async = started;
                out = stream;
                stream.setWriteListener(this);
                keepAlive();
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    public synchronized void send(String id, String event, Supplier<Props> data) {
        if (!overflowed && !ended.isDone()) {
            enqueue("id: " + id + "\nevent: " + event + "\ndata: " + Json.write(data.get()) + "\n\n");
        }
    }

    /** A comment keeps proxies from closing the stream, and shows whether the listener is still there. */
    public synchronized void keepAlive() {
        if (queue.isEmpty() && !ended.isDone()) {
            enqueue(":\n\n");
        }
    }

    private void enqueue(String text) {
        overflowed |= !queue.add(text.getBytes(UTF_8));
        onWritePossible();
    }

    @Override
    public synchronized void onWritePossible() {
        try {
            while (out != null && !ended.isDone() && out.isReady()) {
                byte[] next = queue.poll();
                if (next != null) {

                    unflushed = true;
                    out.write(next);
                } else if (unflushed) {
                    unflushed = false;
                    out.flush();
                } else if (overflowed) {
                    close();
                } else {
                    return;
                }
            }
        } catch (IOException | IllegalStateException listenerHasGone) {
            close();
        }
    }

    public synchronized void close() {
        queue.clear();
        if (ended.complete(true) && async != null) {
            try {
                async.complete();
            } catch (IllegalStateException alreadyComplete) {
                // The server ended the response first.
            }
        }
    }

    @Override
    public void onError(Throwable failure) {
        close();
    }

    @Override
    public void onError(AsyncEvent event) {
        close();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        close();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        close();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}

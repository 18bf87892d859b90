package dev.quoin.http.access;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The responses that outlast their handlers, such as event streams, so that they can end with their caller's rights. */
public final class OpenResponses {
    private final Set<Open> open = ConcurrentHashMap.newKeySet();

    public void add(Callers.Caller caller, AsyncContext response) {
        var added = new Open(caller, response);
        open.add(added);
        try {
            response.addListener(added);
        } catch (IllegalStateException alreadyComplete) {
            open.remove(added);
        }
    }

    public int count() {
        return open.size();
    }

    void end(Predicate<Callers.Caller> whose) {
        for (Open each : List.copyOf(open)) {
            if (whose.test(each.caller) && open.remove(each)) {
                try {
                    each.response.complete();
                } catch (IllegalStateException alreadyComplete) {
                    // The client left first.
                }
            }
        }
    }

    private final class Open implements AsyncListener {
        final Callers.Caller caller;
        final AsyncContext response;

        Open(Callers.Caller caller, AsyncContext response) {
            this.caller = caller;
            this.response = response;
        }

        @Override
        public void onComplete(AsyncEvent event) {
            open.remove(this);
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}

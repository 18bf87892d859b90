package dev.quoin.http.metrics;

import dev.quoin.http.spi.Route;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Counts and times requests by route. No label comes from a request, so callers cannot make the series grow. */
@Component(service = RequestCounts.class)
public final class RequestCounts {
    private static final String TOTAL = "quoin_http_requests_total";
    private static final String DURATION = "quoin_http_request_duration_seconds";
    private static final double[] BOUNDS = {0.005, 0.025, 0.1, 0.25, 1, 5, 30, Double.POSITIVE_INFINITY};

    private static final class Series {
        final Map<Integer, Long> byStatus = new TreeMap<>();
        final long[] within = new long[BOUNDS.length];
        double seconds;

        synchronized void add(int status, double taken) {
            byStatus.merge(status, 1L, Long::sum);
            seconds += taken;
            for (int i = 0; i < BOUNDS.length; i++) {
                within[i] += taken <= BOUNDS[i] ? 1 : 0;
            }
        }

        synchronized void writeTotals(Exposition out, String route) {
            byStatus.forEach((status, count) -> out.sample(TOTAL, count, "route", route, "status", status.toString()));
        }

        synchronized void writeDurations(Exposition out, String route) {
            for (int i = 0; i < BOUNDS.length; i++) {
                String bound = Double.isInfinite(BOUNDS[i]) ? "+Inf" : Double.toString(BOUNDS[i]);
                out.sample(DURATION + "_bucket", within[i], "route", route, "le", bound);
            }
            out.sample(DURATION + "_sum", seconds, "route", route)
                    .sample(DURATION + "_count", within[BOUNDS.length - 1], "route", route);
        }
    }

    private final Map<String, Series> byRoute = new ConcurrentSkipListMap<>();

    public void add(@Nullable Route route, int status, long nanos) {
        byRoute.computeIfAbsent(route == null ? "none" : route.method() + " " + route.path(), name -> new Series())
                .add(status, nanos / 1e9);
    }

    void writeTo(Exposition out) {
        out.metric(TOTAL, "counter", "Requests that were answered.");
        byRoute.forEach((route, series) -> series.writeTotals(out, route));
        out.metric(DURATION, "histogram", "The time to answer, or to open a stream.");
        byRoute.forEach((route, series) -> series.writeDurations(out, route));
    }
}

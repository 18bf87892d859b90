package dev.quoin.http.metrics;

import dev.quoin.http.spi.Route;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.Unit;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Counts and times requests by route. No label comes from a request, so callers cannot make the series grow. */
@Component(service = RequestCounts.class)
public final class RequestCounts {
    private final Counter total = Counter.builder()
            .name("quoin_http_requests_total")
            .help("Requests that were answered.")
            .labelNames("route", "status")
            .withoutExemplars()
            .build();
    private final Histogram duration = Histogram.builder()
            .name("quoin_http_request_duration_seconds")
            .help("The time to answer, or to open a stream.")
            .labelNames("route")
            .classicOnly()
            .classicUpperBounds(0.005, 0.025, 0.1, 0.25, 1, 5, 30)
            .withoutExemplars()
            .build();

    public void add(@Nullable Route route, int status, long nanos) {
        String name = route == null ? "none" : route.method() + " " + route.path();
        duration.labelValues(name).observe(Unit.nanosToSeconds(nanos));
        total.labelValues(name, Integer.toString(status)).inc();
    }

    void addTo(PrometheusRegistry registry) {
        registry.register(total);
        registry.register(duration);
    }
}

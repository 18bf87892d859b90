package dev.quoin.http.metrics;

import dev.quoin.api.deploy.BundleInfo;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Info;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** One host's metrics. The registry is its own, since a JVM may hold several hosts. */
final class Metrics {
    static final String MEDIA_TYPE = "text/plain;version=0.0.4";

    private final PrometheusRegistry registry = new PrometheusRegistry();

    Metrics(String version, RequestCounts counts, Supplier<List<BundleInfo>> bundles) {
        Info.builder()
                .name("quoin_build_info")
                .help("The host's version.")
                .labelNames("version")
                .register(registry)
                .setLabelValues(version);
        counts.addTo(registry);
        addBundles(bundles);
        addProcess();
    }

    Metrics gauge(String name, String help, DoubleSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(sample -> sample.call(value.getAsDouble()))
                .register(registry);
        return this;
    }

    Metrics counter(String name, String help, DoubleSupplier value) {
        CounterWithCallback.builder()
                .name(name)
                .help(help)
                .callback(sample -> sample.call(value.getAsDouble()))
                .register(registry);
        return this;
    }

    String scrape() throws IOException {
        var text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, registry.scrape());
        return text.toString(StandardCharsets.UTF_8);
    }

    private void addBundles(Supplier<List<BundleInfo>> bundles) {
        GaugeWithCallback.builder()
                .name("quoin_bundles")
                .help("Installed bundles.")
                .labelNames("state")
                .callback(sample -> {
                    List<BundleInfo> all = bundles.get();
                    for (BundleInfo.State state : BundleInfo.State.values()) {
                        sample.call(
                                (double) all.stream()
                                        .filter(bundle -> bundle.state() == state)
                                        .count(),
                                state.name().toLowerCase(Locale.ROOT));
                    }
                })
                .register(registry);
        gauge("quoin_bundles_with_problems", "Bundles that list a problem.", () -> (double) bundles.get().stream()
                .filter(bundle -> !bundle.problems().isEmpty())
                .count());
    }

    private void addProcess() {
        gauge("jvm_heap_used_bytes", "Heap in use, garbage included.", () -> (double)
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        gauge("jvm_heap_max_bytes", "The most that the heap may grow to.", () -> (double)
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getMax());
        // A collector that keeps no time answers -1, and a counter refuses to be negative.
        counter(
                "jvm_gc_seconds_total",
                "Time spent collecting garbage.",
                () -> ManagementFactory.getGarbageCollectorMXBeans().stream()
                                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                                .filter(millis -> millis > 0)
                                .sum()
                        / 1e3);
        gauge(
                "jvm_threads_current",
                "Live threads.",
                () -> ManagementFactory.getThreadMXBean().getThreadCount());
        gauge(
                "process_start_time_seconds",
                "When the process started, since 1970.",
                () -> ManagementFactory.getRuntimeMXBean().getStartTime() / 1e3);
    }
}

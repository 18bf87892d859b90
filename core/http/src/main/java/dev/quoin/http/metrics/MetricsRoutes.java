package dev.quoin.http.metrics;

import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Installer;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.http.access.Traffic;
import dev.quoin.http.spi.Exchange;
import dev.quoin.http.spi.Route;
import dev.quoin.http.spi.Routes;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Locale;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Serves {@code /metrics}. */
@Component(immediate = true)
public final class MetricsRoutes implements Routes {
    private final Traffic traffic;
    private final RequestCounts counts;
    private final Installer installer;
    private final Providers providers;
    private final String version;
    private final List<Route> routes;

    @Activate
    public MetricsRoutes(
            BundleContext context,
            @Reference Traffic traffic,
            @Reference RequestCounts counts,
            @Reference Installer installer,
            @Reference Providers providers) {
        this.providers = providers;
        this.traffic = traffic;
        this.counts = counts;
        this.installer = installer;
        this.version = context.getBundle().getVersion().toString();
        this.routes = List.of(Route.get("/metrics", "Metrics, as Prometheus text", this::scrape));
    }

    @Override
    public List<Route> routes() {
        return routes;
    }

    private void scrape(Exchange exchange) throws IOException {
        var out = new Exposition()
                .metric("quoin_build_info", "gauge", "The host's version.")
                .sample("quoin_build_info", 1, "version", version)
                .gauge("quoin_http_requests_in_flight", "Requests being answered.", traffic.underWay())
                .gauge(
                        "quoin_http_streams",
                        "Open event streams.",
                        traffic.open().count());
        counts.writeTo(out);
        writeBundles(out);
        writeProcess(out);
        exchange.send(Exposition.MEDIA_TYPE, out.toString());
    }

    private void writeBundles(Exposition out) {
        List<BundleInfo> bundles = installer.list();
        out.metric("quoin_bundles", "gauge", "Installed bundles.");
        for (BundleInfo.State state : BundleInfo.State.values()) {
            out.sample(
                    "quoin_bundles",
                    bundles.stream().filter(bundle -> bundle.state() == state).count(),
                    "state",
                    state.name().toLowerCase(Locale.ROOT));
        }
        out.gauge(
                        "quoin_bundles_with_problems",
                        "Bundles that list a problem.",
                        bundles.stream()
                                .filter(bundle -> !bundle.problems().isEmpty())
                                .count())
                .counter("quoin_plugin_faults_total", "Failures of plugins' code.", providers.faultCount())
                .gauge(
                        "quoin_plugin_calls_hanging",
                        "Threads that plugins have not given back.",
                        providers.hangingCalls());
    }

    private static void writeProcess(Exposition out) {
        MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        long collecting = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
        out.gauge("jvm_heap_used_bytes", "Heap in use, garbage included.", heap.getUsed())
                .gauge("jvm_heap_max_bytes", "The most that the heap may grow to.", heap.getMax())
                .counter("jvm_gc_seconds_total", "Time spent collecting garbage.", collecting / 1e3)
                .gauge(
                        "jvm_threads_current",
                        "Live threads.",
                        ManagementFactory.getThreadMXBean().getThreadCount())
                .gauge(
                        "process_start_time_seconds",
                        "When the process started, since 1970.",
                        ManagementFactory.getRuntimeMXBean().getStartTime() / 1000);
    }
}

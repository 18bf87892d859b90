package dev.quoin.http.routes;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.Limits;
import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Props;
import dev.quoin.http.spi.Exchange;
import dev.quoin.http.spi.Route;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The installer over HTTP. */
final class BundleRoutes {
    private final Installer installer;

    BundleRoutes(Installer installer) {
        this.installer = installer;
    }

    List<Route> routes() {
        return List.of(
                Route.get(
                        "/api/bundles",
                        "The installed bundles",
                        exchange -> exchange.sendJson(installer.list().stream()
                                .map(BundleRoutes::describe)
                                .toList())),
                Route.post("/api/bundles", "Installs a bundle (201) or updates it (200)", this::install)
                        .body("A jar")
                        .answers(201),
                Route.delete(
                                "/api/bundles/{name}",
                                "Uninstalls a bundle, and counts the content that uses it",
                                this::uninstall)
                        .query("dryRun", "true only counts"),
                Route.post(
                        "/api/bundles/{name}/stop",
                        "Suspends a bundle's types",
                        exchange -> exchange.sendJson(describe(installer.stop(exchange.path("name"))))),
                Route.post(
                        "/api/bundles/{name}/start",
                        "Starts a bundle",
                        exchange -> exchange.sendJson(describe(installer.start(exchange.path("name"))))));
    }

    private void install(Exchange exchange) throws IOException {
        Installer.Installed installed = installer.install(exchange.body(Limits.Limit.BUNDLE_BYTES));
        if (installed.updated()) {
            exchange.response().setStatus(200);
        }
        exchange.sendJson(describe(installed.bundle()));
    }

    private void uninstall(Exchange exchange) throws IOException {
        String query = exchange.request().getQueryString();
        if (query != null && !query.matches("(dryRun(=[^&]*)?)?")) {
            throw invalid("the only query parameter here is dryRun, not \"" + query + "\"");
        }
        String name = exchange.path("name");
        Installer.Impact impact = exchange.flag("dryRun") ? installer.impact(name) : installer.uninstall(name);
        exchange.sendJson(Props.of("documents", impact.documents(), "blocks", impact.blocks()));
    }

    private static Props describe(BundleInfo bundle) {
        return Props.builder()
                .put("name", bundle.name())
                .put("version", bundle.version())
                .put("state", bundle.state().name().toLowerCase(Locale.ROOT))
                .put("provides", bundle.provides())
                .put("problems", bundle.problems())
                .build();
    }
}

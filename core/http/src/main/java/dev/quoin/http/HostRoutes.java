package dev.quoin.http;

import dev.quoin.api.Limits;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.files.FileStore;
import dev.quoin.api.format.Formats;
import dev.quoin.api.registry.Registry;
import dev.quoin.api.store.Documents;
import dev.quoin.http.spi.Route;
import dev.quoin.http.spi.Routes;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The routes of the API. The services that they need come with readiness, so the host is ready when these are here. */
@Component(immediate = true)
public final class HostRoutes implements Routes {
    private final EventRoutes events;
    private final List<Route> routes;

    @Activate
    public HostRoutes(
            BundleContext context,
            @Reference Registry registry,
            @Reference Formats formats,
            @Reference Installer installer,
            @Reference Documents documents,
            @Reference FileStore files) {
        var content = new Content(registry, formats);
        events = new EventRoutes(registry, documents);
        routes = Stream.of(
                        content.routes(),
                        new RegistryRoutes(registry).routes(),
                        new BundleRoutes(installer).routes(),
                        new DocumentRoutes(documents, content).routes(),
                        new CommandRoutes(documents).routes(),
                        events.routes(),
                        new FileRoutes(files, Limits.from(context::getProperty)).routes())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Route> routes() {
        return routes;
    }

    @Deactivate
    void deactivate() {
        events.close();
    }
}

package dev.quoin.web;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.core.spi.Audit;
import dev.quoin.core.spi.Json;
import dev.quoin.core.spi.Role;
import dev.quoin.http.spi.Exchange;
import dev.quoin.http.spi.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lets the plugin console edit {@code conf/options.json}, which the host then applies as it does any change to it. */
final class OptionRoutes {
    private final Path file;

    OptionRoutes(Path home) {
        this.file = home.resolve("conf").resolve("options.json");
    }

    List<Route> routes() {
        return Stream.of(
                        Route.get(
                                "/api/options/{type}",
                                "The options that the host sets for a plugin",
                                exchange -> exchange.sendJson(new Arguments(read()).object(exchange.path("type")))),
                        Route.of("PUT", "/api/options/{type}", "Sets a plugin's options", this::write)
                                .body("The options as a JSON object"))
                .map(route -> route.needs(Role.ADMIN))
                .toList();
    }

    private synchronized void write(Exchange exchange) throws IOException {
        Props options = exchange.json();
        Props all =
                options.isEmpty() ? read().without(exchange.path("type")) : read().with(exchange.path("type"), options);
        String text = IntStream.range(0, all.size())
                .mapToObj(i -> "  " + Json.write(all.keyAt(i)) + ": " + Json.write(all.valueAt(i)))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
        Files.createDirectories(file.getParent());
        Files.move(Files.writeString(file.resolveSibling("options.new"), text), file, StandardCopyOption.ATOMIC_MOVE);
        Audit.done("configure", Props.of("type", exchange.path("type")));
        exchange.sendJson(options);
    }

    /** A file that cannot be read is left as it is, for someone to mend. */
    private Props read() {
        try {
            String text = Files.exists(file) ? Files.readString(file).replaceFirst("^\uFEFF", "") : "";
            return text.isBlank() ? Props.EMPTY : Json.readObject(text);
        } catch (IOException | QuoinException e) {
            throw refused("conf/options.json must be mended by hand first, as JSON in UTF-8: " + e.getMessage());
        }
    }
}

package dev.quoin.core.container;

import dev.quoin.core.registry.PluginRegistry;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.registry.Provision;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the record of which bundle provides what in the framework's cache. After a restart of a container that keeps
 * its bundles, their types are then suspended until they start, and not taken for missing.
 */
final class LedgerFile {
    private static final Logger LOG = LoggerFactory.getLogger(LedgerFile.class);

    private final BundleContext context;
    private final @Nullable Path file;
    private String saved = "";

    LedgerFile(BundleContext context) {
        this.context = context;
        File data = Boolean.parseBoolean(context.getProperty("quoin.throwawayCache"))
                ? null
                : context.getDataFile("provisions.txt");
        this.file = data == null ? null : data.toPath();
    }

    void loadInto(Providers providers) {
        if (file == null || !Files.exists(file)) {
            return;
        }
        Set<String> installed =
                Arrays.stream(context.getBundles()).map(Origins::name).collect(Collectors.toSet());
        try {
            for (String line : Files.readAllLines(file)) {
                String provider = line.substring(0, Math.max(0, line.indexOf(' ')));
                if (installed.contains(provider)) {
                    providers.expect(provider, Provision.parse(line));
                }
            }
        } catch (IOException e) {
            LOG.warn("Cannot read {}: {}", file, e.toString());
        }
    }

    synchronized void save(PluginRegistry registry) {
        if (file == null) {
            return;
        }
        String text = new TreeMap<>(registry.provisions())
                .entrySet().stream()
                        .map(entry -> entry.getKey() + " " + Provision.format(entry.getValue()) + "\n")
                        .collect(Collectors.joining());
        try {
            if (!text.equals(saved)) {
                Files.move(
                        Files.writeString(file.resolveSibling("provisions.new"), text),
                        file,
                        StandardCopyOption.ATOMIC_MOVE);
                saved = text;
            }
        } catch (IOException e) {
            LOG.warn("Cannot write {}: {}", file, e.toString());
        }
    }
}

package dev.quoin.deploy.catalogue;

import dev.quoin.api.Limits;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The shipped bundles, and those of the repositories. Nothing is read until it is asked for. */
public final class Catalogue {
    private static final Logger LOG = LoggerFactory.getLogger(Catalogue.class);

    /**
     * What is on offer at one moment.
     *
     * @param offers by name, and the highest version first
     * @param problems why repositories could not be read
     */
    public record Stock(List<Offer> offers, List<String> problems) {
        public List<String> names() {
            return offers.stream().map(Offer::name).distinct().toList();
        }

        public List<Offer> versionsOf(String name) {
            return offers.stream().filter(offer -> offer.name().equals(name)).toList();
        }
    }

    private final BundleContext context;
    private final Shipped shipped;
    private final Limits limits;
    private final Map<Path, JarFolder> folders = new ConcurrentHashMap<>();

    public Catalogue(BundleContext context, Shipped shipped, Limits limits) {
        this.context = context;
        this.shipped = shipped;
        this.limits = limits;
    }

    /** Of two jars with one name and version, the shipped one counts, and then that of the earlier repository. */
    public Stock read(Predicate<String> installable) {
        List<Offer> offers = new ArrayList<>(shipped.offers());
        List<String> problems = new ArrayList<>();
        for (String repository : setting("quoin.bundles.repositories").split(",")) {
            try {
                offers.addAll(repository.isBlank() ? List.of() : offersOf(repository.strip()));
            } catch (IOException | IllegalArgumentException e) {
                String problem = "the repository " + repository.strip() + " cannot be read: " + e;
                LOG.warn("The catalogue is incomplete: {}", problem);
                problems.add(problem);
            }
        }
        Set<String> seen = new HashSet<>();
        offers.removeIf(offer -> !installable.test(offer.name()) || !seen.add(offer.name() + " " + offer.version()));
        offers.sort(Comparator.comparing(Offer::name).thenComparing(Offer::version, Versions.ORDER.reversed()));
        return new Stock(offers, problems);
    }

    /**
     * The jars to install so that a bundle runs: its highest version that resolves, after those that it needs. An
     * installed version that is no lower stays, and is then not among them.
     */
    public List<Offer> choose(String name, Stock stock) {
        return Resolution.choose(context, name, stock);
    }

    private List<Offer> offersOf(String repository) throws IOException {
        if (repository.matches("https?://.*")) {
            return Index.read(URI.create(repository), limits);
        }
        Path path = repository.startsWith("file:")
                ? Path.of(URI.create(repository))
                : Path.of(setting("quoin.home")).resolve(repository);
        return Files.isDirectory(path)
                ? folders.computeIfAbsent(path, folder -> new JarFolder(folder, false))
                        .offers()
                : Index.read(path.toUri(), limits);
    }

    private String setting(String name) {
        return Objects.requireNonNullElse(context.getProperty(name), "");
    }
}

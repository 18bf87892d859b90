package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.notFound;

import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.registry.Provision;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** Names and describes the installed bundles. It takes no lock, so it answers while an install is under way. */
final class Catalogue {
    private static final String API = "dev.quoin.api";
    private static final Pattern HOST_NAME = Pattern.compile("dev\\.quoin\\.[a-z]+");

    private record Info(String name, String version, State state, List<String> provides, List<String> problems)
            implements BundleInfo {}

    /** Why each bundle that should run does not. */
    final Map<String, String> failures = new ConcurrentHashMap<>();

    private final Lifecycle lifecycle;
    private final WantedSet wanted;
    private final Providers providers;
    private final Diagnosis diagnosis;

    Catalogue(Lifecycle lifecycle, WantedSet wanted, Providers providers, Diagnosis diagnosis) {
        this.lifecycle = lifecycle;
        this.wanted = wanted;
        this.providers = providers;
        this.diagnosis = diagnosis;
    }

    /** The installed bundles, and those that are wanted but hung or could not be put in the framework. */
    List<String> names() {
        return Stream.concat(
                        lifecycle.bundles().stream().map(Bundle::getSymbolicName),
                        wanted.all().stream()
                                .filter(entry -> entry.wanted() != Wanted.UNINSTALLED && entry.hasJar())
                                .map(Entry::name))
                .distinct()
                .toList();
    }

    /** The symbolic name that a full or short name stands for. A plugin wins over a mark or theme of its short name. */
    String resolve(String name) {
        List<String> all =
                Stream.concat(names().stream(), Stream.of(API)).distinct().toList();
        for (String exact : List.of(name, "dev.quoin.plugin." + name)) {
            if (all.contains(exact)) {
                return exact;
            }
        }
        List<String> matches =
                all.stream().filter(full -> full.endsWith("." + name)).toList();
        if (matches.isEmpty()) {
            throw notFound("no bundle called \"" + name + "\" is installed");
        }
        if (matches.size() > 1) {
            throw invalid("\"" + name + "\" could be " + String.join(" or ", matches) + ": give the full name");
        }
        return matches.get(0);
    }

    /** Whether a bundle is a part of the host: one of Quoin's own, or a library or container bundle that was there. */
    boolean isHost(String name) {
        return HOST_NAME.matcher(name).matches()
                || name.equals(Constants.SYSTEM_BUNDLE_SYMBOLICNAME)
                || (!wanted.get(name).hasJar()
                        && lifecycle
                                .find(name)
                                .filter(bundle -> !importsApi(bundle))
                                .isPresent());
    }

    BundleInfo describe(String name) {
        Optional<Bundle> bundle = lifecycle.find(name);
        List<String> problems = new ArrayList<>();
        BundleInfo.State state = BundleInfo.State.STOPPED;
        if (bundle.isPresent() && bundle.get().getState() == Bundle.ACTIVE) {
            state = BundleInfo.State.ACTIVE;
            problems.addAll(diagnosis.waits(bundle.get()));
        } else if (wanted.is(name, Wanted.ACTIVE)) {
            bundle.flatMap(diagnosis::missing)
                    .or(() -> Optional.ofNullable(failures.get(name)))
                    .ifPresent(problems::add);
            state = problems.isEmpty() ? BundleInfo.State.STOPPED : BundleInfo.State.FAILED;
        }
        problems.addAll(providers.problems(name));
        return new Info(
                name,
                bundle.map(found -> found.getVersion().toString()).orElse(""),
                state,
                providers.provisions(name).stream()
                        .filter(Provision::isListed)
                        .map(Provision::name)
                        .toList(),
                List.copyOf(problems));
    }

    private static boolean importsApi(Bundle bundle) {
        return Objects.requireNonNullElse(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE), "")
                .contains(API);
    }
}

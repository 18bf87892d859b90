package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.notFound;
import static dev.quoin.api.QuoinException.refused;
import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Ids;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Previous;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import dev.quoin.deploy.Plan.Move;
import dev.quoin.deploy.Plan.Step;
import dev.quoin.deploy.Request.Incoming;
import dev.quoin.deploy.catalogue.Catalogue;
import dev.quoin.deploy.catalogue.Offer;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what a change takes, or refuses it. It changes nothing. */
final class Planner {
    private final Deployment deployment;
    private final Inventory inventory;
    private final Providers providers;
    private final Jars jars;
    private final Catalogue catalogue;

    Planner(Deployment deployment, Inventory inventory, Providers providers, Jars jars, Catalogue catalogue) {
        this.deployment = deployment;
        this.inventory = inventory;
        this.providers = providers;
        this.jars = jars;
        this.catalogue = catalogue;
    }

    Request upload(List<? extends InputStream> streams) throws IOException {
        if (streams.isEmpty()) {
            throw invalid("there is no jar to install");
        }
        List<Incoming> read = new ArrayList<>();
        for (InputStream stream : streams) {
            try {
                read.add(new Incoming(jars.read(stream), false, ""));
            } catch (QuoinException e) {
                throw streams.size() == 1
                        ? e
                        : new QuoinException(
                                e.kind(),
                                "jar " + (read.size() + 1) + " of " + streams.size() + ": " + e.getMessage(),
                                e);
            }
        }
        return Request.of(read);
    }

    Request fromCatalogue(String shortName) {
        Catalogue.Stock stock = catalogue.read(name -> !inventory.isHost(name));
        String name = Inventory.fullName(shortName, stock.names())
                .orElseThrow(() -> notFound("the catalogue has no bundle called \"" + shortName + "\""
                        + stock.problems().stream()
                                .map(problem -> "; " + problem)
                                .collect(Collectors.joining())));
        List<Offer> chosen;
        try {
            chosen = catalogue.choose(name, stock);
        } catch (QuoinException e) {
            throw new QuoinException(e.kind(), name + " was not installed: " + e.getMessage(), e);
        }
        return new Request(
                chosen.stream()
                        .map(offer -> new Incoming(jars.read(offer), offer.shipped(), ""))
                        .toList(),
                chosen.stream().anyMatch(offer -> offer.name().equals(name)) ? List.of() : List.of(name),
                Set.of(),
                List.of());
    }

    /** Bundles that first came with the same change stay, even if they cannot start: uninstalling would orphan content. */
    Request rollback(String shortName) throws IOException {
        String name = inventory.resolve(shortName);
        WantedSet wanted = deployment.wanted();
        Previous own = wanted.get(name).previous();
        if (own == null) {
            throw refused(name + " has no earlier jar to go back to");
        }
        List<Entry> together = Stream.concat(Stream.of(name), wanted.replacedAlongWith(name).stream())
                .map(wanted::get)
                .toList();
        List<Incoming> earlier = new ArrayList<>();
        for (Entry entry : together) {
            Previous previous = requireNonNull(entry.previous());
            earlier.add(new Incoming(jars.previous(entry.name(), previous), previous.shipped(), ""));
        }
        Set<String> newcomers = wanted.all().stream()
                .filter(entry -> entry.previous() == null && entry.jarId().equals(own.changeId()))
                .map(Entry::name)
                .collect(Collectors.toSet());
        return new Request(earlier, List.of(), newcomers, together);
    }

    Plan plan(Request request) {
        WantedSet wanted = deployment.wanted();
        for (Entry seen : request.basis()) {
            if (!Objects.equals(seen.previous(), wanted.get(seen.name()).previous())) {
                throw refused(seen.name() + " has just been changed by someone else");
            }
        }
        String changeId = Ids.next();
        Map<String, Move> moves = new LinkedHashMap<>();
        for (Incoming incoming : request.jars()) {
            String name = incoming.jar().name;
            if (inventory.isHost(name)) {
                throw refused(name + " is a part of the host, and cannot be replaced while it runs");
            }
            if (moves.put(name, move(wanted.get(name), incoming, changeId)) != null) {
                throw invalid("there are two jars of " + name + ", and a host runs one version of a bundle");
            }
        }
        request.kept().forEach(name -> moves.put(name, restart(wanted.get(inventory.resolve(name)))));
        return new Plan(List.copyOf(moves.values()), request.expendable());
    }

    private Move move(Entry old, Incoming incoming, String changeId) {
        BundleJar jar = incoming.jar();
        Step from = new Step(old.with(Wanted.UNINSTALLED, old.provisions()), null);
        Previous previous = null;
        if (inventory.names().contains(old.name())) {
            byte[] current = jars.current(old);
            from = new Step(old, current);
            // Installing the same jar again must not cost the way back.
            previous = Arrays.equals(current, jar.bytes)
                    ? old.previous()
                    : new Previous(Jars.versionOf(current), jars.isShipped(old), changeId);
        }
        Entry entry = old.with(Wanted.ACTIVE, old.provisions()).withJar(incoming.shipped() ? "" : changeId, previous);
        return new Move(
                from,
                new Step(
                        incoming.deployedFile().isEmpty()
                                ? entry
                                : entry.deployedFrom(incoming.deployedFile(), jar.hash()),
                        jar.bytes));
    }

    /** A bundle that hung is no longer in the framework, and is put there again. */
    private Move restart(Entry old) {
        return new Move(
                new Step(old, null),
                new Step(
                        old.with(Wanted.ACTIVE, old.provisions()),
                        inventory.find(old.name()).isPresent() ? null : jars.current(old)));
    }

    Entry stop(String shortName) {
        String name = removable(shortName, "stopped");
        return deployment.wanted().get(name).with(Wanted.STOPPED, providers.provisions(name));
    }

    Entry uninstall(String shortName) {
        String name = removable(shortName, "uninstalled");
        return deployment
                .wanted()
                .get(name)
                .with(Wanted.UNINSTALLED, providers.provisions(name))
                .withJar("", null);
    }

    /** The content of the bundles that need it shows as plain text too. */
    Installer.Impact impactOf(Entry uninstalled) {
        return deployment
                .lossOf(withDependents(uninstalled.name()).stream()
                        .flatMap(name -> providers.soleProvisions(name).stream())
                        .collect(Collectors.toSet()))
                .impact();
    }

    private String removable(String shortName, String verb) {
        String name = inventory.resolve(shortName);
        if (inventory.isHost(name)) {
            throw refused(name + " cannot be " + verb + ": it is a part of the host");
        }
        List<String> falling = withDependents(name);
        if (falling.stream().anyMatch(each -> providers.provisions(each).contains(Deployment.DEFAULT_TYPE))
                && inventory.names().stream()
                        .noneMatch(other ->
                                !falling.contains(other) && providers.serves(other, Deployment.DEFAULT_TYPE))) {
            throw refused(name + " cannot be " + verb + ": " + Block.DEFAULT_TYPE
                    + " is the type that all others fall back to");
        }
        return name;
    }

    private List<String> withDependents(String name) {
        return Stream.concat(Stream.of(name), inventory.dependents(name).stream())
                .toList();
    }
}

package dev.quoin.deploy;

import dev.quoin.api.deploy.Forecast;
import dev.quoin.api.deploy.Installer;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.registry.Provision;
import dev.quoin.core.spi.storage.BundleRecords;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.deploy.rehearsal.Rehearsals;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Says what a plan would do, by having the set that it leads to rehearsed. */
final class DryRuns {
    private record Findings(
            List<Forecast.Move> bundles,
            List<String> lostTypes,
            Installer.Impact impact,
            long tooNew,
            List<String> problems)
            implements Forecast {}

    private final Rehearsals rehearsals;
    private final Deployment deployment;
    private final Inventory inventory;
    private final Providers providers;
    private final BundleRecords records;
    private final Jars jars;

    DryRuns(
            Rehearsals rehearsals,
            Deployment deployment,
            Inventory inventory,
            Providers providers,
            BundleRecords records,
            Jars jars) {
        this.rehearsals = rehearsals;
        this.deployment = deployment;
        this.inventory = inventory;
        this.providers = providers;
        this.records = records;
        this.jars = jars;
    }

    Forecast of(Plan plan) throws IOException {
        Set<Provision> served = new LinkedHashSet<>();
        plan.names().forEach(name -> served.addAll(providers.provisions(name)));
        Rehearsals.Report report = rehearsals.rehearse(setAfter(plan), served);
        Deployment.Loss loss = deployment.lossOf(report.lost());
        return new Findings(
                plan.moves().stream().map(this::describe).toList(),
                loss.types(),
                loss.impact(),
                records.countTooNew(report.dataVersions()),
                report.problems());
    }

    /** An updated bundle keeps its place, by which two providers of one type are ranked. */
    private List<Rehearsals.Jar> setAfter(Plan plan) {
        WantedSet wanted = deployment.wanted();
        Map<String, Rehearsals.Jar> set = new LinkedHashMap<>();
        for (String name : inventory.extensionsInOrder()) {
            Entry entry = wanted.get(name);
            set.put(name, new Rehearsals.Jar(name, () -> jars.current(entry), false, !wanted.isActive(name)));
        }
        for (Plan.Step step : plan.forward()) {
            set.put(step.name(), new Rehearsals.Jar(step.name(), () -> jarOf(step), true, false));
        }
        return List.copyOf(set.values());
    }

    private Forecast.Move describe(Plan.Move move) {
        Optional<String> now = move.isUpdate() ? Optional.of(Jars.versionOf(jarOf(move.from()))) : Optional.empty();
        byte[] jar = move.to().jar();
        return new Forecast.Move(move.name(), jar == null ? now.orElse("") : Jars.versionOf(jar), now);
    }

    private byte[] jarOf(Plan.Step step) {
        return Objects.requireNonNullElseGet(step.jar(), () -> jars.current(step.entry()));
    }
}

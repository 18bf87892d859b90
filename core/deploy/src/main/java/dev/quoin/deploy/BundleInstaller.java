package dev.quoin.deploy;

import dev.quoin.api.QuoinException;
import dev.quoin.api.deploy.BundleDetails;
import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Forecast;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.Audit;
import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.deploy.catalogue.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns what is asked for into plans, and leaves a line in the audit log for each, whether it is carried out or not. */
final class BundleInstaller implements Installer {
    private static final String INSTALL = "install";
    private static final String ROLLBACK = "rollback";
    private static final String REHEARSE = "rehearse";

    private interface Preparation {
        Request prepare() throws IOException;
    }

    private record Details(
            BundleInfo bundle,
            List<BundleDetails.Need> needs,
            List<String> dependents,
            Optional<String> signer,
            Optional<BundleDetails.Previous> previous)
            implements BundleDetails {}

    private final Deployment deployment;
    private final Inventory inventory;
    private final Planner planner;
    private final DryRuns dryRuns;
    private final Jars jars;
    private final Catalogue catalogue;

    BundleInstaller(
            Deployment deployment,
            Inventory inventory,
            Planner planner,
            DryRuns dryRuns,
            Jars jars,
            Catalogue catalogue) {
        this.deployment = deployment;
        this.inventory = inventory;
        this.planner = planner;
        this.dryRuns = dryRuns;
        this.jars = jars;
        this.catalogue = catalogue;
    }

    @Override
    public List<BundleInfo> list() {
        return inventory.names().stream().map(inventory::describe).toList();
    }

    @Override
    public BundleDetails details(String shortName) {
        String name = inventory.resolve(shortName);
        WantedSet wanted = deployment.wanted();
        return new Details(
                inventory.describe(name),
                inventory.needs(name),
                inventory.dependents(name),
                jars.signer(wanted.get(name)),
                Optional.ofNullable(wanted.get(name).previous())
                        .map(previous -> new BundleDetails.Previous(
                                jars.versionOf(name, previous), wanted.replacedAlongWith(name))));
    }

    @Override
    public List<Available> catalogue() {
        Catalogue.Stock stock = catalogue.read(name -> !inventory.isHost(name));
        List<String> installed = inventory.names();
        return stock.names().stream()
                .map(name -> stock.versionsOf(name).get(0))
                .map(offer -> new Available(
                        offer.name(),
                        offer.version().toString(),
                        inventory.title(offer.name()).orElse(offer.title()),
                        installed.contains(offer.name())))
                .toList();
    }

    @Override
    public Installed install(InputStream jar) throws IOException {
        return installAll(List.of(jar)).bundles().get(0);
    }

    @Override
    public Changed installAll(List<? extends InputStream> streams) throws IOException {
        return carryOut(prepare(INSTALL, Props.EMPTY, () -> planner.upload(streams)));
    }

    @Override
    public Changed installFromCatalogue(String name) throws IOException {
        return carryOut(prepare(INSTALL, Props.of("bundle", name), () -> planner.fromCatalogue(name)));
    }

    @Override
    public Changed rollback(String name) throws IOException {
        return carryOut(prepare(ROLLBACK, identify(name), () -> planner.rollback(name)));
    }

    @Override
    public Forecast rehearseAll(List<? extends InputStream> streams) throws IOException {
        return rehearse(prepare(REHEARSE, Props.EMPTY, () -> planner.upload(streams)));
    }

    @Override
    public Forecast rehearseFromCatalogue(String name) throws IOException {
        return rehearse(prepare(REHEARSE, Props.of("bundle", name), () -> planner.fromCatalogue(name)));
    }

    @Override
    public Forecast rehearseRollback(String name) throws IOException {
        return rehearse(prepare(REHEARSE, identify(name), () -> planner.rollback(name)));
    }

    private static Request prepare(String action, Props subject, Preparation preparation) throws IOException {
        try {
            return preparation.prepare();
        } catch (IOException | RuntimeException e) {
            Audit.failed(action, subject, String.valueOf(e.getMessage()));
            throw e;
        }
    }

    Changed carryOut(Request request) {
        try {
            Changed changed = deployment.exclusively(() -> attempt(request));
            Set<String> updated = changed.bundles().stream()
                    .filter(Installed::updated)
                    .map(installed -> installed.bundle().name())
                    .collect(Collectors.toSet());
            subjects(request)
                    .forEach((name, subject) -> Audit.done(
                            action(request, name, updated.contains(name)),
                            changed.lostTypes().isEmpty()
                                    ? subject
                                    : subject.with("lostTypes", String.join(",", changed.lostTypes()))));
            return changed;
        } catch (RuntimeException e) {
            subjects(request)
                    .forEach((name, subject) -> Audit.failed(
                            action(request, name, inventory.names().contains(name)),
                            subject,
                            String.valueOf(e.getMessage())));
            throw e;
        }
    }

    private Changed attempt(Request request) {
        Plan plan = planner.plan(request);
        try {
            Deployment.Loss loss = deployment.attempt(plan);
            return new Changed(
                    plan.moves().stream()
                            .map(move -> new Installed(inventory.describe(move.name()), move.isUpdate()))
                            .toList(),
                    loss.types(),
                    loss.impact());
        } catch (QuoinException e) {
            throw new QuoinException(e.kind(), notDone(request) + ": " + e.getMessage(), e);
        }
    }

    private static String notDone(Request request) {
        List<String> bundles = Stream.concat(
                        request.jars().stream()
                                .map(incoming -> incoming.jar().name
                                        + (request.isRollback() ? "" : " " + incoming.jar().version)),
                        request.kept().stream())
                .toList();
        return String.join(", ", bundles)
                + (bundles.size() == 1 ? " was not " : " were not ")
                + (request.isRollback() ? "rolled back" : "installed");
    }

    /** A dry run runs the jars' code, so it is audited too. */
    private Forecast rehearse(Request request) throws IOException {
        try {
            Forecast forecast = dryRuns.of(planner.plan(request));
            subjects(request).values().forEach(subject -> Audit.done(REHEARSE, subject));
            return forecast;
        } catch (IOException | RuntimeException e) {
            subjects(request)
                    .values()
                    .forEach(subject -> Audit.failed(REHEARSE, subject, String.valueOf(e.getMessage())));
            throw e;
        }
    }

    private static String action(Request request, String name, boolean wasInstalled) {
        if (request.kept().contains(name)) {
            return "start";
        }
        return request.isRollback() ? ROLLBACK : wasInstalled ? "update" : INSTALL;
    }

    private Map<String, Props> subjects(Request request) {
        Map<String, Props> subjects = new LinkedHashMap<>();
        for (Request.Incoming incoming : request.jars()) {
            BundleJar jar = incoming.jar();
            Props subject = Props.of("bundle", jar.name, "version", jar.version.toString())
                    .with("sha256", jar.hash());
            subjects.put(jar.name, jar.signer.isEmpty() ? subject : subject.with("signer", jar.signer));
        }
        request.kept().forEach(name -> subjects.put(name, identify(name)));
        if (subjects.size() > 1) {
            String set = String.join(",", subjects.keySet());
            subjects.replaceAll((name, subject) -> subject.with("set", set));
        }
        return subjects;
    }

    @Override
    public Impact impact(String name) {
        return planner.impactOf(planner.uninstall(name));
    }

    @Override
    public Impact uninstall(String name) {
        return change("uninstall", name, () -> {
            Entry entry = planner.uninstall(name);
            Impact impact = planner.impactOf(entry);
            deployment.decree(List.of(entry));
            return impact;
        });
    }

    @Override
    public BundleInfo stop(String name) {
        return change("stop", name, () -> {
            Entry entry = planner.stop(name);
            deployment.decree(List.of(entry));
            return inventory.describe(entry.name());
        });
    }

    @Override
    public BundleInfo start(String shortName) {
        return change("start", shortName, () -> {
            String name = inventory.resolve(shortName);
            try {
                if (!inventory.isHost(name)) {
                    deployment.attempt(planner.plan(new Request(List.of(), List.of(name), Set.of(), List.of())));
                }
                return inventory.describe(name);
            } catch (QuoinException e) {
                deployment.note(name, e);
                throw new QuoinException(e.kind(), name + " did not start: " + e.getMessage(), e);
            }
        });
    }

    /** Notes which file in the deploy folder a bundle now goes with. */
    void link(String name, String file, String hash) {
        Entry known = deployment.wanted().get(name);
        if (!known.equals(known.deployedFrom(file, hash))) {
            deployment.exclusively(() -> {
                deployment.decree(List.of(deployment.wanted().get(name).deployedFrom(file, hash)));
                return true;
            });
        }
    }

    private <R> R change(String action, String name, Supplier<R> change) {
        Props subject = identify(name);
        try {
            R result = deployment.exclusively(change);
            Audit.done(action, subject);
            return result;
        } catch (RuntimeException e) {
            Audit.failed(action, subject, String.valueOf(e.getMessage()));
            throw e;
        }
    }

    /** The full name and the version of a bundle, or just the given name if none is installed under it. */
    private Props identify(String shortName) {
        try {
            BundleInfo bundle = inventory.describe(inventory.resolve(shortName));
            return Props.of("bundle", bundle.name(), "version", bundle.version());
        } catch (QuoinException unknown) {
            return Props.of("bundle", shortName);
        }
    }
}

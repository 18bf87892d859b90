package dev.quoin.deploy.rehearsal;

import dev.quoin.api.QuoinException;
import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.format.Formats;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Extension;
import dev.quoin.api.registry.Registry;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.core.spi.registry.Providers;
import dev.quoin.core.spi.registry.Provision;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The second host's part: says how the bundles have started, asks for the blocks that the change touches, and tries them. */
@Component(service = Consumer.class, property = "quoin.task=rehearse")
public final class Trial implements Consumer<Path> {
    private final BundleContext context;

    @Activate
    public Trial(BundleContext context) {
        this.context = context;
    }

    @Override
    public void accept(Path folder) {
        try {
            run(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(Path folder) throws IOException, InterruptedException {
        Installer installer = service(Installer.class);
        Providers providers = service(Providers.class);
        Props plan = Note.PLAN.read(folder);
        for (String name : Note.strings(plan.get("stopped"))) {
            try {
                installer.stop(name);
            } catch (QuoinException essentialHere) {
                // What it stood behind has failed, which is reported.
            }
        }
        Snapshot snapshot = service(Registry.class).snapshot();
        Set<Bundle> touched = touchedBy(Note.strings(plan.get("new")));
        List<String> themes = snapshot.themes().stream()
                .filter(theme -> isAmong(touched, theme.provider()))
                .map(theme -> theme.spec().name())
                .toList();
        Props subjects = subjects(snapshot, touched, !themes.isEmpty());
        Note.STARTED.write(
                folder,
                Props.of(
                        "bundles", bundles(installer, providers),
                        "dataVersions", dataVersions(snapshot, touched),
                        "subjects", subjects));
        Props sample = Note.SAMPLE.await(folder, () -> true);
        var exercises = new Exercises(snapshot, service(Formats.class), providers, themes, folder);
        for (String used : subjects.toMap().keySet()) {
            exercises.run(String.valueOf(subjects.get(used)), Note.strings(sample.get(used)));
        }
        exercises.finish();
    }

    private static Props bundles(Installer installer, Providers providers) {
        Props.Builder bundles = Props.builder();
        for (BundleInfo bundle : installer.list()) {
            List<String> incidental = providers.problems(bundle.name());
            bundles.put(
                    bundle.name(),
                    Props.of(
                            "failed", bundle.state() == BundleInfo.State.FAILED,
                            "provisions", Provision.format(providers.provisions(bundle.name())),
                            "lacks",
                                    bundle.problems().stream()
                                            .filter(problem -> !incidental.contains(problem))
                                            .toList()));
        }
        return bundles.build();
    }

    private static Props dataVersions(Snapshot snapshot, Set<Bundle> touched) {
        Props.Builder versions = Props.builder();
        snapshot.plugins().stream()
                .filter(plugin -> isAmong(touched, plugin.provider()))
                .flatMap(plugin -> plugin.spec().elements().stream())
                .forEach(element -> versions.put(element.type(), element.dataVersion()));
        return versions.build();
    }

    /** The name of each type and mark whose code would change, by what marks it in stored blocks. */
    private Props subjects(Snapshot snapshot, Set<Bundle> touched, boolean all) {
        List<String> extended = touched.stream()
                .flatMap(Trial::published)
                .filter(reference -> reference.getProperty(Constants.OBJECTCLASS) instanceof String[] kinds
                        && List.of(kinds).contains(Extension.class.getName()))
                .map(context::getService)
                .filter(Extension.class::isInstance)
                .map(extension -> ((Extension) extension).type())
                .toList();
        Props.Builder subjects = Props.builder();
        for (var plugin : snapshot.plugins()) {
            String type = plugin.spec().type();
            if (all || isAmong(touched, plugin.provider()) || extended.contains(type)) {
                subjects.put(
                        new Provision(Provision.Kind.ROOT, plugin.spec().root().type()).toString(), type);
            }
        }
        for (var mark : snapshot.marks()) {
            if (all || isAmong(touched, mark.provider())) {
                subjects.put(
                        new Provision(Provision.Kind.MARK, mark.spec().key()).toString(),
                        mark.spec().key());
            }
        }
        return subjects.build();
    }

    /** The new bundles, and all but the host's own that use their packages or services, directly or not. */
    private Set<Bundle> touchedBy(List<String> names) {
        FrameworkWiring wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        List<String> wanted = List.of(context.getProperty("quoin.order").split(","));
        Set<Bundle> touched = new HashSet<>();
        Deque<Bundle> open = new ArrayDeque<>();
        Arrays.stream(context.getBundles())
                .filter(bundle -> names.contains(bundle.getSymbolicName()))
                .forEach(open::add);
        for (Bundle next = open.poll(); next != null; next = open.poll()) {
            if (wanted.contains(next.getSymbolicName()) && touched.add(next)) {
                open.addAll(wiring.getDependencyClosure(List.of(next)));
                published(next)
                        .map(ServiceReference::getUsingBundles)
                        .filter(Objects::nonNull)
                        .forEach(users -> open.addAll(List.of(users)));
            }
        }
        return touched;
    }

    private static Stream<ServiceReference<?>> published(Bundle bundle) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        return services == null ? Stream.empty() : Arrays.stream(services);
    }

    private static boolean isAmong(Set<Bundle> bundles, String name) {
        return bundles.stream().anyMatch(bundle -> name.equals(bundle.getSymbolicName()));
    }

    private <T> T service(Class<T> type) {
        return context.getService(context.getServiceReference(type));
    }
}

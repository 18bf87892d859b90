package dev.quoin.itests.osgi;

import static org.awaitility.Awaitility.await;
import static org.ops4j.pax.exam.CoreOptions.bootDelegationPackages;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.registry.Registry;
import dev.quoin.api.store.Documents;
import dev.quoin.itests.host.TestJar;
import dev.quoin.itests.host.fixture.NoteActivator;
import dev.quoin.launcher.SharedPackages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.After;
import org.junit.Before;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Runs a test class inside a Felix or an Equinox that Pax Exam, and not Quoin's launcher, has filled with the bundles. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class InContainer {
    static final String NOTE = "com.example.note";

    @Configuration
    public Option[] container() throws IOException {
        List<Option> options = new ArrayList<>(List.of(
                junitBundles(),
                systemPackages(SharedPackages.exports()),
                bootDelegationPackages("org.assertj.*", "org.awaitility", "org.awaitility.*"),
                frameworkProperty("org.osgi.framework.bundle.parent").value("framework"),
                frameworkProperty("org.osgi.framework.bsnversion").value("multiple"),
                frameworkProperty("quoin.home")
                        .value(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "home")
                                .toString()),
                frameworkProperty("quoin.bundleTimeoutSeconds").value("5"),
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("ERROR")));
        for (String folder : List.of("bundles/engine", "bundles/store", "plugins")) {
            try (Stream<Path> files = Files.list(distribution().resolve(folder))) {
                files.filter(file -> file.toString().endsWith(".jar"))
                        .sorted()
                        .forEach(jar ->
                                options.add(bundle(jar.toUri().toString()).start(!folder.equals("plugins"))));
            }
        }
        return options.toArray(Option[]::new);
    }

    @Before
    public void awaitTheHost() {
        Awaitility.setDefaultTimeout(Duration.ofSeconds(60));
        await().until(() -> context().getServiceReference(Documents.class) != null);
    }

    @After
    public void removeTestBundles() {
        System.clearProperty(NoteActivator.HOLD);
        System.clearProperty(NoteActivator.HANGING);
        installer().list().stream()
                .map(BundleInfo::name)
                .filter(name -> name.startsWith("com.example."))
                .forEach(installer()::uninstall);
        await().until(() -> Arrays.stream(context().getBundles())
                .noneMatch(bundle -> bundle.getSymbolicName().startsWith("com.example.")));
    }

    static BundleContext context() {
        return FrameworkUtil.getBundle(InContainer.class).getBundleContext();
    }

    static <T> T service(Class<T> type) {
        return context().getService(context().getServiceReference(type));
    }

    static Installer installer() {
        return service(Installer.class);
    }

    static Documents documents() {
        return service(Documents.class);
    }

    static Installer.Installed install(TestJar jar) throws IOException {
        return installer().install(new ByteArrayInputStream(jar.bytes()));
    }

    static Installer.Installed installShipped(String plugin) throws IOException {
        try (InputStream jar =
                Files.newInputStream(distribution().resolve("plugins/dev.quoin.plugin." + plugin + ".jar"))) {
            return installer().install(jar);
        }
    }

    static Optional<BundleInfo> listed(String name) {
        return installer().list().stream()
                .filter(bundle -> bundle.name().equals(name))
                .findFirst();
    }

    /** The name and version of the test bundle that serves a type, or "none". */
    static String serving(String type) {
        return service(Registry.class)
                .snapshot()
                .plugin(type)
                .map(plugin -> plugin.spec().description())
                .orElse("none");
    }

    static String store(String content, Format format) {
        return documents()
                .create("", service(Formats.class).read(content, format))
                .id();
    }

    /** Stores a document of one {@code Note}, whose bundle must be installed. */
    static String storeNote() {
        return store("<x-note>remember</x-note>", Format.HTML);
    }

    /** Runs something while all of Quoin's own bundles are stopped. */
    void whileDown(Callable<?> action) throws Exception {
        List<Bundle> host = Stream.of("drops", "deploy", "store", "formats", "core")
                .map(name -> find("dev.quoin." + name))
                .toList();
        for (Bundle bundle : host) {
            bundle.stop();
        }
        action.call();
        for (int i = host.size() - 1; i >= 0; i--) {
            host.get(i).start();
        }
        awaitTheHost();
    }

    static Bundle find(String name) {
        return Arrays.stream(context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    private static Path distribution() {
        String name = "quoin-" + System.getProperty("quoin.version");
        return Path.of(System.getProperty("quoin.root"), "distribution/target", name, name)
                .normalize();
    }
}

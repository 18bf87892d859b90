package dev.quoin.itests.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.itests.host.fixture.FailingComponent;
import dev.quoin.itests.host.fixture.Faulty;
import dev.quoin.itests.host.fixture.FaultyActivator;
import dev.quoin.itests.host.fixture.LateActivator;
import dev.quoin.itests.host.fixture.NoteActivator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;

/** Builds bundles for tests. It writes the manifest as told, so that it can build those that bnd would refuse to. */
public final class TestJar {
    private static final String IMPORTS =
            "org.osgi.framework,dev.quoin.api,dev.quoin.api.plugin,dev.quoin.api.html,dev.quoin.api.model,dev.quoin.api.editor,dev.quoin.api.store,dev.quoin.api.registry";

    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> files = new TreeMap<>();

    private TestJar() {
        header("Manifest-Version", "1.0");
    }

    public static TestJar plain() {
        return new TestJar().file("readme.txt", "No bundle");
    }

    public static TestJar bundle(String name, String version) {
        return new TestJar()
                .header("Bundle-ManifestVersion", "2")
                .header("Bundle-SymbolicName", name)
                .header("Bundle-Version", version)
                .header("Import-Package", IMPORTS);
    }

    /** A bundle that provides block types, whose description is the bundle's name and version. */
    public static TestJar plugin(String name, String version, String types) {
        return bundle(name, version)
                .with(NoteActivator.class)
                .header("Bundle-Activator", NoteActivator.class.getName())
                .header("Note-Type", types);
    }

    /** {@code com.example.NAME}, whose callback of that name hangs, whatever interrupts it. */
    static TestJar hangingIn(String callback) {
        return faultyIn(callback, "hang");
    }

    static TestJar faultyIn(String callback, String fault) {
        return bundle("com.example." + callback, "1.0.0")
                .importing("dev.quoin.api.drops,dev.quoin.api.markdown,org.commonmark.node")
                .with(Faulty.class)
                .with(FaultyActivator.class)
                .header("Bundle-Activator", FaultyActivator.class.getName())
                .header("Faulty-In", callback)
                .header("Fault", fault);
    }

    /** {@code com.example.late}, whose command needs one more of its classes after a pause. */
    static TestJar lateLoading(String version) {
        return bundle("com.example.late", version)
                .with(LateActivator.class)
                .with(LateActivator.Answer.class)
                .header("Bundle-Activator", LateActivator.class.getName());
    }

    /** {@code com.example.note}, which provides {@code Note}. */
    public static TestJar note(String version) {
        return plugin("com.example.note", version, "Note");
    }

    public TestJar header(String name, String value) {
        manifest.getMainAttributes().put(new Attributes.Name(name), value);
        return this;
    }

    public TestJar mode(String mode) {
        return header("Note-Mode", mode);
    }

    public TestJar importing(String clause) {
        return header("Import-Package", IMPORTS + "," + clause);
    }

    public TestJar withFailingComponent() {
        return with(FailingComponent.class).component(FailingComponent.class.getName());
    }

    public TestJar component(String className) {
        return header("Service-Component", "OSGI-INF/component.xml")
                .file("OSGI-INF/component.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s">
                  <service><provide interface="dev.quoin.api.plugin.Plugin"/></service>
                  <implementation class="%s"/>
                </scr:component>""".formatted(className, className));
    }

    /** Makes the jar at least this large. */
    TestJar padded(int bytes) {
        files.put("padding", new byte[bytes]);
        return this;
    }

    public byte[] bytes() {
        var bytes = new ByteArrayOutputStream();
        try (var jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                jar.setLevel(file.getKey().equals("padding") ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
                jar.putNextEntry(new JarEntry(file.getKey()));
                jar.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    TestJar file(String path, String text) {
        files.put(path, text.getBytes(UTF_8));
        return this;
    }

    public TestJar with(Class<?> type) {
        String path = type.getName().replace('.', '/') + ".class";
        try (InputStream in = type.getResourceAsStream("/" + path)) {
            files.put(path, in.readAllBytes());
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

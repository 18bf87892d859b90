package dev.quoin.itests.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jars that the JDK's own tools have signed. Ann's certificate is from an authority, and Bob's is his own. */
class SignaturesIT {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";

    @TempDir
    static Path work;

    private static byte[] byAnn;
    private static byte[] byBob;
    private static Server guarded;

    @BeforeAll
    static void signAndServe() throws Exception {
        keytool("-genkeypair -keyalg EC -alias authority -dname CN=Authority -ext bc:c");
        keytool("-genkeypair -keyalg EC -alias ann -dname CN=Ann -signer authority -ext eku=codeSigning");
        keytool("-genkeypair -keyalg EC -alias bob -dname CN=Bob");
        keytool("-exportcert -rfc -alias authority -file authority.pem");
        byAnn = signed("ann");
        byBob = signed("bob");
        guarded = new Server(
                home("guarded", "quoin.bundles.trustStore = conf/trusted\nquoin.bundles.trustStorePassword = secret"));
    }

    @AfterAll
    static void stop() {
        guarded.close();
    }

    @Test
    void everyChangeAfterSigningIsRefusedWithoutATrustStore() throws IOException {
        Map<String, byte[]> changed = new LinkedHashMap<>();
        changed.put("notes.txt is not what was signed", change(files -> files.put("notes.txt", new byte[1])));
        changed.put("more.txt was added", change(files -> files.put("more.txt", new byte[1])));
        changed.put("notes.txt was removed", change(files -> files.remove("notes.txt")));
        changed.put("cannot be verified", change(files -> files.remove("META-INF/ANN.EC")));
        try (var server = new Server(work.resolve("open"))) {
            changed.forEach(
                    (words, jar) -> assertThat(server.install(jar).problem(400)).contains("com.example.note", words));
            for (UnaryOperator<String> edit : List.<UnaryOperator<String>>of(
                    text -> text.replace("Note-Type: Note", "Note-Type: Memo"),
                    text -> text + "Name: dev/\r\nSealed: true\r\n\r\n",
                    text -> text.replaceFirst("Name: notes.txt\r\n.*\r\n\r\n", ""))) {
                byte[] jar = change(files -> files.put(
                        MANIFEST,
                        edit.apply(new String(files.get(MANIFEST), UTF_8)).getBytes(UTF_8)));
                assertThat(server.install(jar).problem(400))
                        .contains("was changed after it was signed: its manifest does not match");
            }
            Files.write(server.home.resolve("deploy/note.jar"), changed.get("more.txt was added"));
            await().until(() -> server.log().contains("more.txt was added"));
            assertThat(server.plugin("Note")).isEmpty();
            server.install(byBob).expect(201);
        }
    }

    @Test
    void convertAndAssembleRefuseAChangedJar() throws IOException {
        Path jar = Files.write(work.resolve("changed.jar"), change(files -> files.remove("notes.txt")));
        Path home = work.resolve("none");
        for (Archive.Run run : List.of(
                Archive.run(home, "convert", "--with", jar, "--from", "text", "--to", "html", "-"),
                Archive.run(home, "assemble", "--with", jar, "-o", work.resolve("assembled")))) {
            assertThat(run.status()).isOne();
            assertThat(run.err()).contains("was changed after it was signed: notes.txt was removed");
        }
        assertThat(work.resolve("assembled")).doesNotExist();
    }

    @Test
    void aTrustStoreAdmitsItsSignersAndTheShippedBundles() throws IOException {
        trust("authority.pem");
        assertThat(guarded.install(byBob).problem(409)).contains("signed by CN=Bob", "does not vouch");
        assertThat(guarded.install(TestJar.note("1.0.0").bytes()).problem(409)).contains("is not signed");
        assertThat(guarded.install(TestJar.plugin("dev.quoin.plugin.callout", "9", "Callout")
                                .bytes())
                        .problem(409))
                .contains("is not signed");
        guarded.install(byAnn).expect(201);
        guarded.delete("/api/bundles/callout").expect(200);
        guarded.install(Files.readAllBytes(Archive.plugin("callout"))).expect(201);

        trust("keys.p12");
        guarded.install(byBob).expect(200);
    }

    @Test
    void aTrustStoreThatCannotBeReadRefusesInstalls() throws IOException {
        Path store = guarded.home.resolve("conf/trusted");
        Files.writeString(store, "not certificates");
        assertThat(guarded.install(byAnn).problem(409)).contains(store.toString(), "neither a key store nor a PEM");
        Files.delete(store);
        assertThat(guarded.install(byAnn).problem(409)).contains("no such file");

        Path jar = Files.write(work.resolve("ann.jar"), byAnn);
        Map.of("", "set quoin.bundles.trustStorePassword", "quoin.bundles.trustStorePassword = guess", "is wrong")
                .forEach((setting, words) -> assertThat(Archive.run(
                                        home("locked", "quoin.bundles.trustStore = ../keys.p12\n" + setting),
                                        "convert",
                                        "--with",
                                        jar,
                                        "--from",
                                        "text",
                                        "--to",
                                        "html",
                                        "-")
                                .err())
                        .contains(words));
    }

    private static Path home(String name, String settings) {
        try {
            Path conf = Files.createDirectories(work.resolve(name).resolve("conf"));
            Files.writeString(conf.resolve("quoin.properties"), settings);
            return conf.getParent();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private static void trust(String file) throws IOException {
        Files.copy(work.resolve(file), guarded.home.resolve("conf/trusted"), StandardCopyOption.REPLACE_EXISTING);
    }

    private static byte[] signed(String alias) throws IOException {
        Path jar = Files.write(
                work.resolve("signed.jar"),
                TestJar.note("1.0.0").file("notes.txt", "as signed").bytes());
        tool("jarsigner", "signed.jar " + alias);
        return Files.readAllBytes(jar);
    }

    private static void keytool(String arguments) {
        tool("keytool", arguments);
    }

    private static void tool(String name, String arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", name).toString());
        command.addAll(
                List.of(("-J-XX:TieredStopAtLevel=1 -keystore keys.p12 -storepass secret " + arguments).split(" ")));
        Archive.Run run = Archive.run(new ProcessBuilder(command).directory(work.toFile()), "");
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    /** Ann's jar with other files in it. */
    private static byte[] change(Consumer<Map<String, byte[]>> change) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (var in = new ZipInputStream(new ByteArrayInputStream(byAnn))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        change.accept(files);
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}

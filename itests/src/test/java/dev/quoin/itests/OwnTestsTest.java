package dev.quoin.itests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.itests.support.Shipped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Shipped plugins, marks and themes are tested as other people's are. */
class OwnTestsTest {
    private static final Path ROOT = Path.of(System.getProperty("quoin.root", ".."));

    @Test
    void eachPluginAndMarkInheritsItsContract() throws IOException {
        for (String bundle : Shipped.bundles()) {
            // The test kit depends on Paragraph, so Paragraph cannot depend on the kit.
            List<String> tests = testsOf(bundle.equals("plugins/paragraph") ? "core/testkit" : bundle);
            for (Object service : Shipped.services(bundle)) {
                if (service instanceof Plugin || service instanceof Mark) {
                    String name = service.getClass().getSimpleName();
                    String contract = service instanceof Plugin ? "PluginContract" : "MarkContract";
                    assertThat(tests)
                            .as("a test of %s that extends %s", name, contract)
                            .anyMatch(
                                    test -> test.contains("extends " + contract) && test.contains("new " + name + "("));
                }
            }
        }
    }

    /** The kit brings the host's classes onto the class path, so the compiler would allow them. */
    @Test
    void theirTestsUseNoneOfTheHostsClasses() throws IOException {
        for (String bundle : Shipped.bundles()) {
            assertThat(testsOf(bundle))
                    .as(bundle)
                    .allSatisfy(test -> assertThat(test).doesNotContainPattern("dev\\.quoin\\.(core|formats)\\."));
        }
    }

    private static List<String> testsOf(String module) throws IOException {
        Path folder = ROOT.resolve(module).resolve("src/test/java");
        List<String> sources = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    sources.add(Files.readString(file));
                }
            }
        }
        return sources;
    }
}

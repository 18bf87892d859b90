package dev.quoin.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The docs' code is the examples' code, and the API explains itself. */
class DocumentationTest {
    private static final Path ROOT = Path.of(System.getProperty("quoin.root", ".."));

    @ParameterizedTest
    @ValueSource(strings = {"tutorial.md", "embedding.md"})
    void eachListingIsFromAnExampleThatIsBuilt(String page) throws IOException {
        var examples = new StringBuilder();
        for (Path source : sources("docs/examples")) {
            examples.append(Files.readString(source));
        }
        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
                        .results()
                        .map(found -> found.group(1)))
                .isNotEmpty()
                .allSatisfy(listing -> assertThat(examples).containsIgnoringWhitespaces(listing));
    }

    @Test
    void eachExportedTypeHasJavadocAndEachPackageAVersion() throws IOException {
        Pattern undocumented =
                Pattern.compile("(?m)(?<!\\*/)\n\n( *@.*\n)* *public [a-z ]*(class|interface|enum|record) ");
        for (Path source : sources("api/src/main")) {
            String text = Files.readString(source);
            if (source.endsWith("package-info.java")) {
                assertThat(text).as("%s", source).contains("/**", "@Version(");
            } else {
                assertThat(text).as("%s", source).doesNotContainPattern(undocumented);
            }
        }
    }

    private static List<Path> sources(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}

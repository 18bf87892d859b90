package dev.quoin.itests.host;

import java.nio.file.Path;
import java.util.Optional;

/** Documents for the host's tests. */
public final class Samples {
    /** One callout, one table and one image among other blocks. */
    public static final String TRIP = """
            # Trip to Porto

            > [!WARNING]
            > Bring a **raincoat**

            | Day | Plan |
            | --- | --- |
            | Friday | Tram to the sea |

            ![The bridge at dusk](https://example.com/bridge.png)

            - pack
            """;

    private Samples() {}

    /** A large third-party document, if the corpus is at hand. */
    public static Optional<Path> fullSetup() {
        return Optional.ofNullable(System.getProperty("quoin.corpus"))
                .map(corpus -> Path.of(corpus, "yoopta/saved/v6-full-setup.json"));
    }
}

package dev.quoin.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.itests.host.Archive;
import dev.quoin.itests.host.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The schema changes by new migrations alone. */
class ReleasedSchemaIT {
    @ParameterizedTest
    @MethodSource("dev.quoin.itests.release.Release#all")
    void releasedMigrationsAreUnchanged(Release release) throws IOException {
        List<String> released = release.lines("migrations.txt");
        int last = lastOf(released.stream());
        assertThat(Schema.migrations(Archive.ROOT))
                .filteredOn(script -> number(script) <= last)
                .as("The migrations of %s. Put a change in a new one", release)
                .containsExactlyInAnyOrderElementsOf(released);
    }

    @ParameterizedTest
    @MethodSource("dev.quoin.itests.release.Engine#withEachRelease")
    void aMigratedDatabaseIsLikeANewOne(Release release, Engine engine, @TempDir Path oldHome, @TempDir Path newHome)
            throws IOException, SQLException {
        String old = engine.unpack(release, oldHome);
        Schema released = Schema.of(engine, old);
        Schema migrated = afterAStart(engine, oldHome, old);
        Schema fresh = afterAStart(engine, newHome, engine.newDatabase(newHome));

        assertSame(fresh, migrated, "A new database differs from one of " + release + " that was migrated");
        assertThat(List.of(fresh.version(), migrated.version()))
                .as("Each script must be among the store's migrations")
                .containsOnly(lastOf(Schema.migrations(Archive.ROOT).stream()));
        if (migrated.version() == released.version()) {
            assertSame(migrated, released, "The schema has changed since " + release + " with no migration");
        }
    }

    private static Schema afterAStart(Engine engine, Path home, String database) throws IOException, SQLException {
        new Server(home, database).close();
        return Schema.of(engine, database);
    }

    private static void assertSame(Schema actual, Schema expected, String otherwise) {
        assertThat(actual.parts()).isNotEmpty();
        assertThat(Stream.concat(onlyIn(actual, expected, "+ "), onlyIn(expected, actual, "- ")))
                .as(otherwise)
                .isEmpty();
    }

    private static Stream<String> onlyIn(Schema one, Schema other, String sign) {
        return one.parts().stream()
                .filter(part -> !other.parts().contains(part))
                .map(sign::concat);
    }

    private static int lastOf(Stream<String> scripts) {
        return scripts.mapToInt(ReleasedSchemaIT::number).max().orElseThrow();
    }

    private static int number(String script) {
        return Integer.parseInt(script.substring(0, script.indexOf('-')));
    }
}

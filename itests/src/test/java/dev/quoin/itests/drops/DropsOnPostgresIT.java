package dev.quoin.itests.drops;

import dev.quoin.itests.support.Postgres;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;

/** The tests of drops and search, on the other database. */
class DropsOnPostgresIT {
    @Nested
    class OfDrops extends DropsIT {
        @Override
        String newDatabase(Path home) {
            return Postgres.shared().newDatabase();
        }
    }

    @Nested
    class OfInserts extends InsertsIT {
        @Override
        String newDatabase(Path home) {
            return Postgres.shared().newDatabase();
        }
    }

    @Nested
    class OfSearch extends SearchIT {
        @Override
        String newDatabase(Path home) {
            return Postgres.shared().newDatabase();
        }
    }
}

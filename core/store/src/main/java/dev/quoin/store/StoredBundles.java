package dev.quoin.store;

import static dev.quoin.api.QuoinException.notFound;

import dev.quoin.api.deploy.Installer;
import dev.quoin.core.spi.BundleRecords;
import dev.quoin.core.spi.Provision;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The wanted set of bundles, with the jars of those that the distribution does not ship. */
final class StoredBundles implements BundleRecords {
    private final Database database;

    StoredBundles(Database database) {
        this.database = database;
    }

    @Override
    public List<Entry> all() {
        return database.read(sql -> sql.list(
                """
                SELECT name, wanted, provisions, deployed_file, deployed_hash,
                    (SELECT COUNT(*) FROM bundle_jars WHERE bundle_jars.name = bundles.name)
                FROM bundles ORDER BY ordinal""",
                row -> new Entry(
                        row.getString(1),
                        Wanted.valueOf(row.getString(2)),
                        Provision.parse(row.getString(3)),
                        row.getInt(6) > 0,
                        row.getString(4),
                        row.getString(5))));
    }

    @Override
    public void put(Entry entry, byte @Nullable [] jar) {
        database.change(sql -> {
            // A bundle that comes back is the latest to be installed.
            sql.update(
                    """
                    INSERT INTO bundles (name, ordinal, wanted, provisions, deployed_file, deployed_hash)
                    VALUES (?, ?, ?, ?, ?, ?)
                    ON CONFLICT (name) DO UPDATE SET
                        ordinal = CASE WHEN bundles.wanted = 'UNINSTALLED' THEN excluded.ordinal ELSE bundles.ordinal END,
                        wanted = excluded.wanted, provisions = excluded.provisions,
                        deployed_file = excluded.deployed_file, deployed_hash = excluded.deployed_hash""",
                    entry.name(),
                    sql.number("SELECT MAX(ordinal) FROM bundles") + 1,
                    entry.wanted().name(),
                    Provision.format(entry.provisions()),
                    entry.deployedFile(),
                    entry.deployedHash());
            if (jar != null || !entry.hasJar()) {
                sql.update("DELETE FROM bundle_jars WHERE name = ?", entry.name());
            }
            if (jar != null && entry.hasJar()) {
                sql.update("INSERT INTO bundle_jars (name, content) VALUES (?, ?)", entry.name(), jar);
            }
        });
    }

    @Override
    public byte[] jar(String name) {
        return database.read(sql ->
                        sql.first("SELECT content FROM bundle_jars WHERE name = ?", row -> row.getBytes(1), name))
                .orElseThrow(() -> notFound("no jar is stored for " + name));
    }

    @Override
    public Installer.Impact impact(Set<Provision> provisions) {
        return database.read(sql -> new Usage(sql).impact(provisions));
    }
}

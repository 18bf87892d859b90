package dev.quoin.store.cluster;

import static dev.quoin.api.QuoinException.notFound;

import dev.quoin.api.Subscription;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import dev.quoin.core.spi.registry.Provision;
import dev.quoin.core.spi.storage.BundleRecords;
import dev.quoin.store.database.Database;
import dev.quoin.store.database.Notices;
import dev.quoin.store.database.Sql;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The wanted set of bundles, with the jars of those that the distribution does not ship. */
public final class StoredBundles implements BundleRecords {
    private final Database database;
    private final BundleProgress bundles;

    public StoredBundles(Database database, BundleProgress bundles) {
        this.database = database;
        this.bundles = bundles;
    }

    @Override
    public State read() {
        return database.read(sql -> {
            Props.Builder options = Props.builder();
            sql.visit(
                    "SELECT content FROM plugin_options ORDER BY plugin_type",
                    0,
                    row -> Json.readObject(row.getString(1)).forEach(options::put));
            return new State(
                    sql.number(BundleProgress.VERSION),
                    sql.list(
                            "SELECT name, wanted, provisions, jar_id, deployed_file, deployed_hash FROM bundles ORDER BY ordinal",
                            row -> new Entry(
                                    row.getString(1),
                                    Wanted.valueOf(row.getString(2)),
                                    Provision.parse(row.getString(3)),
                                    row.getString(4),
                                    row.getString(5),
                                    row.getString(6))),
                    options.build());
        });
    }

    @Override
    public long put(Entry entry, byte @Nullable [] jar) {
        return bundles.change(sql -> {
            // A bundle that comes back is the latest to be installed.
            sql.update(
                    """
                    INSERT INTO bundles (name, ordinal, wanted, provisions, jar_id, deployed_file, deployed_hash)
                    VALUES (?, ?, ?, ?, ?, ?, ?)
                    ON CONFLICT (name) DO UPDATE SET
                        ordinal = CASE WHEN bundles.wanted = 'UNINSTALLED' THEN excluded.ordinal ELSE bundles.ordinal END,
                        wanted = excluded.wanted, provisions = excluded.provisions, jar_id = excluded.jar_id,
                        deployed_file = excluded.deployed_file, deployed_hash = excluded.deployed_hash""",
                    entry.name(),
                    sql.number("SELECT MAX(ordinal) FROM bundles") + 1,
                    entry.wanted().name(),
                    Provision.format(entry.provisions()),
                    entry.jarId(),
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
    public void setOptions(String pluginType, Props options) {
        bundles.change(sql -> {
            sql.update("DELETE FROM plugin_options WHERE plugin_type = ?", Sql.key(pluginType));
            if (!options.isEmpty()) {
                sql.update(
                        "INSERT INTO plugin_options (plugin_type, content) VALUES (?, ?)",
                        Sql.key(pluginType),
                        Sql.json(Props.of(pluginType, options)));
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

    @Override
    public boolean isShared() {
        return database.isShared();
    }

    @Override
    public Subscription lock() {
        return database.lockBundles();
    }

    @Override
    public Subscription whenChanged(Runnable listener) {
        return database.notices().follow(Notices.BUNDLES, listener);
    }

    @Override
    public void reached(long version, Stage stage) {
        bundles.reached(version, stage);
    }
}

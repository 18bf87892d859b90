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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;

/** The wanted set of bundles, with the jars of those that the distribution does not ship. */
public final class StoredBundles implements BundleRecords {
    private final Database database;
    private final BundleProgress bundles;

    /** This node's changes wait here, so that only one of them at a time holds a connection. */
    private final ReentrantLock queue = new ReentrantLock(true);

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
                            """
                            SELECT bundles.name, wanted, provisions, jar_id, deployed_file, deployed_hash,
                                version, shipped, change_id
                            FROM bundles LEFT JOIN previous_bundles ON previous_bundles.name = bundles.name
                            ORDER BY ordinal""",
                            row -> new Entry(
                                    row.getString(1),
                                    Wanted.valueOf(row.getString(2)),
                                    Provision.parse(row.getString(3)),
                                    row.getString(4),
                                    row.getString(5),
                                    row.getString(6),
                                    row.getString(7) == null
                                            ? null
                                            : new Previous(row.getString(7), row.getInt(8) == 1, row.getString(9)))),
                    options.build());
        });
    }

    @Override
    public long put(List<Write> writes) {
        return bundles.change(sql -> writes.forEach(write -> {
            putEntry(sql, write.entry());
            putJars(sql, write);
        }));
    }

    private static void putEntry(Sql sql, Entry entry) {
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
    }

    private static void putJars(Sql sql, Write write) {
        Entry entry = write.entry();
        if (write.jar() != null || !entry.hasJar()) {
            sql.update("DELETE FROM bundle_jars WHERE name = ?", entry.name());
        }
        if (write.jar() != null && entry.hasJar()) {
            sql.update("INSERT INTO bundle_jars (name, content) VALUES (?, ?)", entry.name(), write.jar());
        }
        Previous previous = entry.previous();
        if (write.previousJar() != null || previous == null) {
            sql.update("DELETE FROM previous_bundles WHERE name = ?", entry.name());
        }
        if (write.previousJar() != null && previous != null) {
            sql.update(
                    "INSERT INTO previous_bundles (name, version, shipped, change_id, content) VALUES (?, ?, ?, ?, ?)",
                    entry.name(),
                    previous.version(),
                    previous.shipped() ? 1 : 0,
                    previous.changeId(),
                    previous.shipped() ? new byte[0] : write.previousJar());
        }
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
        return content("bundle_jars", name);
    }

    @Override
    public byte[] previousJar(String name) {
        return content("previous_bundles", name);
    }

    private byte[] content(String table, String name) {
        return database.read(sql ->
                        sql.first("SELECT content FROM " + table + " WHERE name = ?", row -> row.getBytes(1), name))
                .orElseThrow(() -> notFound("no jar is stored for " + name));
    }

    @Override
    public long countTooNew(Map<String, Integer> dataVersions) {
        return database.read(sql -> new Usage(sql).countTooNew(dataVersions));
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
        queue.lock();
        try {
            Subscription held = database.lockBundles();
            return () -> {
                try {
                    held.close();
                } finally {
                    queue.unlock();
                }
            };
        } catch (RuntimeException e) {
            queue.unlock();
            throw e;
        }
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

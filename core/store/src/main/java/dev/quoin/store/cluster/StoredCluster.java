package dev.quoin.store.cluster;

import dev.quoin.api.Subscription;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.storage.Cluster;
import dev.quoin.store.database.Database;
import dev.quoin.store.database.Sql;
import java.util.function.Consumer;

/** What nodes share besides content. */
public final class StoredCluster implements Cluster {
    private static final String ID = "id";

    private final Database database;
    private final BundleProgress bundles;
    private final String id;

    public StoredCluster(Database database, BundleProgress bundles) {
        this.database = database;
        this.bundles = bundles;
        this.id = database.add(sql -> {
            putIfAbsent(sql, ID, Ids.next());
            return sql.first("SELECT content FROM host_values WHERE name = ?", row -> row.getString(1), ID)
                    .orElseThrow();
        });
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public void catchUp() {
        bundles.catchUp();
    }

    @Override
    public void announce(String topic, Props message) {
        database.notices().announce(topic, message);
    }

    @Override
    public Subscription listen(String topic, Consumer<Props> listener) {
        return database.notices().listen(topic, listener);
    }

    @Override
    public boolean isFirst(String name) {
        return database.add(sql -> putIfAbsent(sql, "once:" + name, ""));
    }

    private static boolean putIfAbsent(Sql sql, String name, String content) {
        return sql.update("INSERT INTO host_values (name, content) VALUES (?, ?) ON CONFLICT DO NOTHING", name, content)
                > 0;
    }
}

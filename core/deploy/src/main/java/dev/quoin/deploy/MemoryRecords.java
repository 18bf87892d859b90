package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.notFound;
import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.registry.Provision;
import dev.quoin.core.spi.storage.BundleRecords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Stands in for the store in a host that has no home, and so nothing to remember and no stored documents. */
@Component(
        immediate = true,
        service = {})
public final class MemoryRecords implements BundleRecords {
    private final Map<String, byte[]> jars = new ConcurrentHashMap<>();
    private final Map<String, byte[]> previousJars = new ConcurrentHashMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final @Nullable ServiceRegistration<?> published;
    private long version;

    @Activate
    public MemoryRecords(BundleContext context) {
        published = context.getProperty("quoin.home") == null
                ? context.registerService(BundleRecords.class, this, null)
                : null;
    }

    @Deactivate
    void deactivate() {
        if (published != null) {
            published.unregister();
        }
    }

    @Override
    public synchronized State read() {
        return new State(version, List.copyOf(entries.values()), Props.EMPTY);
    }

    @Override
    public void setOptions(String pluginType, Props options) {
        throw refused("this host has nowhere to keep options");
    }

    @Override
    public synchronized long put(List<Write> writes) {
        for (Write write : writes) {
            Entry entry = write.entry();
            entries.put(entry.name(), entry);
            keep(jars, entry.name(), entry.hasJar(), write.jar());
            keep(previousJars, entry.name(), entry.previous() != null, write.previousJar());
        }
        return ++version;
    }

    private static void keep(Map<String, byte[]> jars, String name, boolean wanted, byte @Nullable [] jar) {
        if (!wanted) {
            jars.remove(name);
        } else if (jar != null) {
            jars.put(name, jar);
        }
    }

    @Override
    public byte[] jar(String name) {
        return find(jars, name);
    }

    @Override
    public byte[] previousJar(String name) {
        return find(previousJars, name);
    }

    private static byte[] find(Map<String, byte[]> jars, String name) {
        return Optional.ofNullable(jars.get(name)).orElseThrow(() -> notFound("no jar is stored for " + name));
    }

    @Override
    public long countTooNew(Map<String, Integer> dataVersions) {
        return 0;
    }

    @Override
    public Installer.Impact impact(Set<Provision> provisions) {
        return new Installer.Impact(0, 0);
    }
}

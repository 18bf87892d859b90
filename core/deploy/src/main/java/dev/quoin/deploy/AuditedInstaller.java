package dev.quoin.deploy;

import dev.quoin.api.Limits;
import dev.quoin.api.QuoinException;
import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.Audit;
import dev.quoin.core.spi.storage.BundleRecords;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Leaves a line in the audit log for each change that is asked for, whether it is made or not. */
final class AuditedInstaller implements Installer {
    private final BundleInstaller installer;
    private final Limits limits;

    AuditedInstaller(BundleInstaller installer, Limits limits) {
        this.installer = installer;
        this.limits = limits;
    }

    @Override
    public List<BundleInfo> list() {
        return installer.list();
    }

    @Override
    public Impact impact(String name) {
        return installer.impact(name);
    }

    @Override
    public Installed install(InputStream bytes) throws IOException {
        BundleJar jar;
        try {
            jar = BundleJar.read(bytes, limits, installer.trust);
        } catch (QuoinException e) {
            Audit.failed("install", Props.EMPTY, e.getMessage());
            throw e;
        }
        return install(jar, entry -> entry);
    }

    Installed install(BundleJar jar, UnaryOperator<BundleRecords.Entry> origin) throws IOException {
        Props before = installer.identify(jar.name);
        String action = before.has("version") && jar.name.equals(before.get("bundle")) ? "update" : "install";
        Props subject =
                Props.of("bundle", jar.name, "version", jar.version.toString()).with("sha256", jar.hash());
        try {
            Installed installed = installer.install(jar, origin);
            Audit.done(installed.updated() ? "update" : "install", subject);
            return installed;
        } catch (IOException | RuntimeException e) {
            Audit.failed(action, subject, String.valueOf(e.getMessage()));
            throw e;
        }
    }

    @Override
    public Impact uninstall(String name) {
        return change("uninstall", name, installer::uninstall);
    }

    @Override
    public BundleInfo stop(String name) {
        return change("stop", name, installer::stop);
    }

    @Override
    public BundleInfo start(String name) {
        return change("start", name, installer::start);
    }

    private <R> R change(String action, String name, Function<String, R> change) {
        Props subject = installer.identify(name);
        try {
            R result = change.apply(name);
            Audit.done(action, subject);
            return result;
        } catch (RuntimeException e) {
            Audit.failed(action, subject, String.valueOf(e.getMessage()));
            throw e;
        }
    }
}

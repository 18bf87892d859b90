package dev.quoin.api.deploy;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** An installed bundle. */
@ProviderType
public interface BundleInfo {
    /** Whether a bundle runs. */
    enum State {
        ACTIVE,
        STOPPED,
        FAILED
    }

    /** The symbolic name. */
    String name();

    /** What people call it: the display name of its first plugin, or the like. */
    String title();

    /** Whether it is a part of the host, which cannot be stopped, updated or uninstalled. */
    boolean isHost();

    /** Whether the host has the jar that its present one replaced. */
    boolean canRollBack();

    String version();

    State state();

    /** Its plugin types, mark keys and theme names. */
    List<String> provides();

    /** Its faults and what it waits for, in plain words. */
    List<String> problems();
}

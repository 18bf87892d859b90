package dev.quoin.api.plugin;

import dev.quoin.api.model.Element;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A root element that two sides have changed without seeing each other's change. See {@link PluginBuilder#afterMerge}.
 *
 * <p>An element has the same id in each version that has it. A side that lacks the root has another's version here.
 */
@ProviderType
public interface Merge {
    /** With both changes, element by element. */
    Element merged();

    /** Before either. */
    Element base();

    /** As the sender of the edit made it. */
    Element mine();

    /** As it was when the edit arrived. */
    Element theirs();
}

package dev.quoin.api.plugin;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodePath;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Says what a selection means whose ends are in different lines of one root element. */
@ConsumerType
@FunctionalInterface
public interface AreaRule {
    /** The paths lead from the root's children to those two lines. Null leaves it all the text between the ends. */
    @Nullable
    Area select(Element root, NodePath anchor, NodePath focus);
}

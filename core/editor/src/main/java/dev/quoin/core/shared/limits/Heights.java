package dev.quoin.core.shared.limits;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import java.util.List;

/** How deep elements nest, as the limit on nesting counts it. */
public final class Heights {
    private Heights() {}

    public static int of(List<? extends Node> nodes) {
        int height = 0;
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Element element) {
                height = Math.max(height, 1 + of(element.children()));
            }
        }
        return height;
    }
}

package dev.quoin.core.registry;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Orphan;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.content.PlainForm;
import java.util.List;

/** Turns content of missing types into plain text, and back. It runs no plugin code. */
public final class Orphans {
    private static final Props PARAGRAPH_PROPS = Props.of(NodeType.KEY, NodeType.BLOCK.stored());

    private final RegistrySnapshot snapshot;
    private final PlainForm plainForm;

    Orphans(RegistrySnapshot snapshot) {
        this.snapshot = snapshot;
        this.plainForm = new PlainForm(element -> !snapshot.lacksElement(element.type()));
    }

    /** The block as it shows under this snapshot; the same instance if that is how it is. */
    public Block reconcile(Block block) {
        Block original = block.original();
        Block shown = snapshot.lacksType(original.type())
                ? original.withType(Block.DEFAULT_TYPE)
                        .withValue(List.of(paragraph(original.root(), plainForm.of(original))))
                : original.mapValue(this::convertInside);
        if (shown == original) {
            return original;
        }
        shown = shown.withOrphan(new Orphan(original.type(), original.value()));
        return shown.equals(block) ? block : shown;
    }

    /** Whether a block that came from outside still says what its original did, whichever types were missing there. */
    static boolean isUnedited(Block block) {
        var allText = new PlainForm(element -> false);
        return (block.type().equals(Block.DEFAULT_TYPE)
                        || block.type().equals(block.original().type()))
                && allText.of(block).equals(allText.of(block.original()));
    }

    private Element convertInside(Element parent) {
        if (parent.holdsText()) {
            return hasMissingInline(parent) ? parent.withChildren(plainForm.inline(parent.children())) : parent;
        }
        return parent.mapElements(child ->
                isForeignAndMissing(child, parent) ? paragraph(child, plainForm.of(child)) : convertInside(child));
    }

    private boolean hasMissingInline(Element element) {
        for (Node child : element.children()) {
            if (child instanceof Element inline && (snapshot.lacksElement(inline.type()) || hasMissingInline(inline))) {
                return true;
            }
        }
        return false;
    }

    /** An unknown element elsewhere, such as {@code table-head-cell} in a row, is one that its own plugin never declared. */
    private boolean isForeignAndMissing(Element child, Element parent) {
        return snapshot.lacksElement(child.type())
                && (snapshot.hostsOtherPlugins(parent.type())
                        || snapshot.wasUninstalled(child.type())
                        || child.storedText().isPresent()
                        || child.nodeType().filter(NodeType::isVoid).isPresent());
    }

    private static Element paragraph(Element original, List<Node> content) {
        return Element.of(original.id(), Block.DEFAULT_ELEMENT, PARAGRAPH_PROPS, content);
    }
}

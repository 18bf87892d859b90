package dev.quoin.core.registry;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.core.orphans.Projection;
import dev.quoin.core.shared.content.ElementIds;
import dev.quoin.core.shared.content.OrphanData;
import dev.quoin.core.spi.registry.Guard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Makes blocks from outside fit for editing, and changes no more than that takes. */
public final class Adoption {
    private final RegistrySnapshot snapshot;
    private final DataVersions versions;

    /** The element types that have neither a migration nor a {@code plainText}. */
    private final Set<String> plainTypes;

    Adoption(RegistrySnapshot snapshot) {
        this.snapshot = snapshot;
        this.versions = new DataVersions(snapshot);
        this.plainTypes = snapshot.plugins().stream()
                .flatMap(plugin -> plugin.spec().elements().stream())
                .filter(spec ->
                        spec.dataVersion() == 1 && spec.plainTextFunction().isEmpty())
                .map(ElementSpec::type)
                .collect(Collectors.toSet());
    }

    /** The block repaired, stamped and reconciled; the same instance if it needed nothing. */
    public Block adopt(Block block) {
        if (needsNothing(block)) {
            return block;
        }
        Block own = block.orphan().isEmpty() || Orphans.isUnedited(block) ? block : Projection.editable(block);
        Orphans orphans = snapshot.orphans();
        Block adopted = orphans.convert(migrate(orphans.restore(own)).mapValue(this::prepare));
        return adopted.equals(block) ? block : adopted;
    }

    /** A quick look that clears nearly every block. One that it does not clear may still need nothing. */
    public boolean needsNothing(Block block) {
        return block.orphan().isEmpty()
                && block.value().size() == 1
                && !snapshot.lacksType(block.type())
                && needsNothing(block.root())
                && !OrphanData.isAmong(block.value());
    }

    private boolean needsNothing(Element element) {
        if (!plainTypes.contains(element.type()) || element.props().has(ElementSpec.DATA_VERSION.name())) {
            return false;
        }
        boolean holdsText = element.holdsText();
        List<Node> children = element.children();
        for (int i = 0; i < children.size(); i++) {
            boolean sound = children.get(i) instanceof Element child
                    ? child.nodeType().isPresent() && child.isInline() == holdsText && needsNothing(child)
                    : holdsText;
            if (!sound) {
                return false;
            }
        }
        return true;
    }

    /** A block that is no orphan, at its plugins' data versions; the same instance if it is, or cannot be. */
    public Block migrate(Block block) {
        Block migrated = versions.migrate(block);
        return migrated == block
                ? block
                : ElementIds.unique(migrated, new HashSet<>()).mapValue(this::prepare);
    }

    /** The element with its structure repaired and each {@code plainText} current. */
    public Element prepare(Element element) {
        if (!versions.isCurrent(element)) {
            return element;
        }
        Element prepared =
                separateTextFromBlocks(element.mapElements(child -> prepare(settleNodeType(child, element))));
        return stamp(prepared);
    }

    /** Adds a missing {@code nodeType} only where the element's neighbours would suggest the wrong one. */
    private Element settleNodeType(Element child, Element parent) {
        ElementSpec spec = child.nodeType().isPresent()
                ? null
                : snapshot.element(child.type()).orElse(null);
        if (spec == null) {
            return child;
        }
        boolean fits =
                parent.holdsText() ? spec.canBeInline() : !spec.nodeType().isInline();
        return fits ? child : child.with(Props.of(NodeType.KEY, spec.nodeType().stored()));
    }

    /** Wraps text that stands beside block-level elements in paragraphs. */
    private static Element separateTextFromBlocks(Element element) {
        boolean holdsText = element.holdsText();
        boolean mixed = false;
        for (Node child : element.children()) {
            mixed |= isBlockLevel(child, holdsText) == holdsText;
        }
        if (!mixed || element.isInline()) {
            return element;
        }
        List<Node> children = new ArrayList<>();
        List<Node> run = new ArrayList<>();
        for (Node child : element.children()) {
            if (isBlockLevel(child, holdsText)) {
                endRun(run, children);
                children.add(child);
            } else {
                run.add(child);
            }
        }
        endRun(run, children);
        return element.withChildren(children);
    }

    private static boolean isBlockLevel(Node node, boolean amongText) {
        return node instanceof Element element
                && element.nodeType().map(type -> !type.isInline()).orElse(!amongText);
    }

    private static void endRun(List<Node> run, List<Node> children) {
        if (!Inlines.isEmpty(run)) {
            children.add(Block.paragraph("").root().withChildren(Inlines.normalize(run)));
        }
        run.clear();
    }

    private Element stamp(Element element) {
        Function<Element, String> toText = snapshot.element(element.type())
                .flatMap(ElementSpec::plainTextFunction)
                .orElse(null);
        if (toText == null) {
            return element;
        }
        Element bare = element.withStoredText(null);
        Optional<String> text =
                Guard.of(snapshot.owner(element.type()).orElseThrow()).attempt("toPlainText", () -> toText.apply(bare));
        if (text.isEmpty() || text.equals(element.storedText())) {
            return element;
        }
        if (text.get().isEmpty()) {
            return element.storedText().isEmpty() ? element : bare;
        }
        return bare.withStoredText(text.get());
    }
}

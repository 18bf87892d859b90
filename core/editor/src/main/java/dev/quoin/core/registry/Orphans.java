package dev.quoin.core.registry;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Orphan;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.orphans.Projection;
import dev.quoin.core.orphans.Restoration;
import dev.quoin.core.shared.content.OrphanData;
import dev.quoin.core.shared.content.PlainForm;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns content of missing types into plain text, and back. It runs no plugin code.
 *
 * <p>A converted block has its whole original in {@link Block#orphan}. Its first edit {@linkplain Projection#editable
 * puts} each orphan's original beside that orphan's own text.
 */
public final class Orphans implements Projection.Missing, Restoration.Rules {
    private final RegistrySnapshot snapshot;
    private final Projection projection = Projection.plain(this);
    private final Restoration restoration = new Restoration(this::canReturn, this);

    Orphans(RegistrySnapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** The block with all that can return, and with the types that are missing and have not been edited around. */
    public Block restore(Block block) {
        return restoration.of(block.original());
    }

    /** A {@linkplain #restore restored} block as it shows under this snapshot; the same instance if that is how it is. */
    public Block convert(Block original) {
        Block shown = projection.of(original);
        return shown == original ? original : shown.withOrphan(new Orphan(original.type(), original.value()));
    }

    /** See {@link Restoration#setApart}. */
    public Block setApart(Block block) {
        return restoration.setApart(block);
    }

    /** The block without the originals that could return but for a change to their text. */
    public Block withoutGivenUp(Block block) {
        return block.orphan().isPresent() ? block : restoration.withoutGivenUp(block);
    }

    /**
     * A block with the elements in place of its orphans that another version of it has, whatever is installed. What has
     * returned since that version becomes text again only if asked.
     */
    public Block shownLike(Block block, Block model, boolean undoReturns) {
        Block editable = Projection.editable(model);
        Set<List<String>> present = new HashSet<>();
        Set<List<String>> orphaned = new HashSet<>();
        editable.entries()
                .forEach(entry -> present.add(
                        List.of(entry.element().id(), entry.element().type())));
        OrphanData.allIn(editable.value())
                .forEach(orphan -> orphaned.add(List.of(orphan.elementId(), orphan.elementType())));
        Block restored = new Restoration(
                        orphan -> present.contains(List.of(orphan.elementId(), orphan.elementType())), this)
                .of(block.original());
        Block shown = Projection.marking(
                        Projection.Missing.where(element -> (undoReturns || snapshot.lacksElement(element.type()))
                                && orphaned.contains(List.of(element.id(), element.type()))))
                .of(restored);
        return shown.equals(block) ? block : shown;
    }

    /** Whether a block that came from outside still says what its original did, whichever types were missing there. */
    static boolean isUnedited(Block block) {
        var allText = new PlainForm(element -> false);
        return (block.type().equals(Block.DEFAULT_TYPE)
                        || block.type().equals(block.original().type()))
                && allText.of(block).equals(allText.of(block.original()));
    }

    private boolean canReturn(OrphanData orphan) {
        return orphan.blockType()
                .map(type -> !snapshot.lacksType(type))
                .orElseGet(() -> !snapshot.lacksElement(orphan.elementType()));
    }

    @Override
    public boolean block(Block block) {
        return snapshot.lacksType(block.type());
    }

    /** An unknown element elsewhere, such as {@code table-head-cell} in a row, is one that its own plugin never declared. */
    @Override
    public boolean nested(Element element, Element parent) {
        return snapshot.lacksElement(element.type())
                && (snapshot.hostsOtherPlugins(parent.type())
                        || snapshot.wasUninstalled(element.type())
                        || element.storedText().isPresent()
                        || element.nodeType().filter(NodeType::isVoid).isPresent());
    }

    @Override
    public boolean inline(Element element) {
        return snapshot.lacksElement(element.type());
    }

    @Override
    public boolean isVerbatim(Element line) {
        return snapshot.element(line.type()).filter(ElementSpec::isVerbatim).isPresent();
    }

    @Override
    public boolean isHost(Element element) {
        return snapshot.hostsOtherPlugins(element.type());
    }

    @Override
    public Optional<String> blockType(String elementType) {
        return snapshot.owner(elementType)
                .map(Registered::spec)
                .filter(spec -> spec.root().type().equals(elementType))
                .map(PluginSpec::type);
    }
}

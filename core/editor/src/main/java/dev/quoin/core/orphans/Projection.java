package dev.quoin.core.orphans;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Props;
import dev.quoin.core.diff.BlockDiff;
import dev.quoin.core.shared.content.OrphanData;
import dev.quoin.core.shared.content.PlainForm;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Turns chosen elements of a block into plain text. */
public final class Projection {
    private static final Props PARAGRAPH_PROPS = Props.of(NodeType.KEY, NodeType.BLOCK.stored());

    /** What is to become text. */
    public interface Missing {
        boolean block(Block block);

        boolean nested(Element element, Element parent);

        boolean inline(Element element);

        static Missing where(Predicate<Element> missing) {
            return new Missing() {
                @Override
                public boolean block(Block block) {
                    return missing.test(block.root());
                }

                @Override
                public boolean nested(Element element, Element parent) {
                    return missing.test(element);
                }

                @Override
                public boolean inline(Element element) {
                    return missing.test(element);
                }
            };
        }
    }

    private final Missing missing;
    private final boolean marking;
    private final PlainForm plainForm;

    private Projection(Missing missing, boolean marking) {
        this.missing = missing;
        this.marking = marking;
        this.plainForm = new PlainForm(element -> !missing.inline(element));
    }

    /** Leaves no trace of the originals, which the caller keeps whole. */
    public static Projection plain(Missing missing) {
        return new Projection(missing, false);
    }

    /** Puts each original where its text is, as {@link OrphanData}. */
    public static Projection marking(Missing missing) {
        return new Projection(missing, true);
    }

    /** The same instance if nothing in it is missing. */
    public Block of(Block block) {
        if (!missing.block(block)) {
            return block.mapValue(this::inside);
        }
        Element paragraph = paragraph(
                block.root(), plainForm.of(block.mapValue(this::markLines)), text -> OrphanData.ofBlock(block, text));
        return block.withType(Block.DEFAULT_TYPE).withValue(List.of(paragraph));
    }

    /**
     * A block that reads as this one does, and has each orphan's original beside its own text in place of the whole
     * block's in {@link Block#orphan}. Only such a block can be edited without giving any up.
     */
    public static Block editable(Block block) {
        if (block.orphan().isEmpty()) {
            return block;
        }
        Block original = block.original();
        Set<List<String>> shown =
                block.entries().stream().map(entry -> name(entry.element())).collect(Collectors.toSet());
        Block marked = marking(Missing.where(element -> !shown.contains(name(element))))
                .of(original);
        // The block may have been changed by a program that knows nothing of orphans.
        return Document.of(marked)
                .apply(BlockDiff.keepingOrphans(marked, block))
                .get(0);
    }

    private static List<String> name(Element element) {
        return List.of(element.id(), element.type());
    }

    private Element inside(Element parent) {
        if (parent.holdsText()) {
            return hasMissingInline(parent)
                    ? parent.withChildren(plainForm.inline(markLines(parent).children()))
                    : parent;
        }
        return parent.mapElements(child -> missing.nested(child, parent)
                ? paragraph(child, plainForm.of(markLines(child)), text -> OrphanData.ofElement(child, text))
                : inside(child));
    }

    private boolean hasMissingInline(Element element) {
        for (Node child : element.children()) {
            if (child instanceof Element inline && (missing.inline(inline) || hasMissingInline(inline))) {
                return true;
            }
        }
        return false;
    }

    private Element markLines(Element element) {
        return marking ? element.mapElements(element.holdsText() ? this::markInline : this::markLines) : element;
    }

    private Element markInline(Element inline) {
        Element marked = Inlines.isAtom(inline) ? inline : inline.mapElements(this::markInline);
        return missing.inline(inline)
                ? (Element) OrphanData.ofInline(inline).putOn(List.of(marked)).get(1)
                : marked;
    }

    private Element paragraph(Element original, List<Node> content, Function<String, OrphanData> orphan) {
        Element paragraph = Element.of(original.id(), Block.DEFAULT_ELEMENT, PARAGRAPH_PROPS, content);
        return marking ? orphan.apply(OrphanData.flat(content)).putOn(paragraph) : paragraph;
    }
}

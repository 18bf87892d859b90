package dev.quoin.core.editor.rebase;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Operation;
import dev.quoin.api.plugin.Merge;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.editor.change.Roots;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.change.Types;
import dev.quoin.core.orphans.Projection;
import dev.quoin.core.shared.content.OrphanData;
import dev.quoin.core.spi.registry.Guard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts right what two edits, each sound, make unsound together. No text is lost on the way. */
final class Repairs {
    private final Transaction transaction;
    private final Types types;
    private final boolean undoing;

    private final Map<String, String> blockTypes;

    Repairs(Transaction transaction, Map<String, String> blockTypes, boolean undoing) {
        this.undoing = undoing;
        this.blockTypes = new HashMap<>(blockTypes);
        this.transaction = transaction;
        this.types = transaction.types();
    }

    /** Repairs a block that was {@code theirs} before the rebase, and that the sender made {@code mine} from {@code base}. */
    void repair(String id, @Nullable Block base, @Nullable Block mine, @Nullable Block theirs) {
        List<Block> versions = Stream.of(base, theirs, mine)
                .filter(Objects::nonNull)
                .map(Projection::editable)
                .toList();
        for (Block version : versions) {
            blockTypes.put(version.root().type(), version.type());
            OrphanData.allIn(version.value())
                    .forEach(
                            orphan -> orphan.blockType().ifPresent(type -> blockTypes.put(orphan.elementType(), type)));
        }
        Block block = transaction.block(id);
        if (block.orphan().isPresent()
                || (mine != null
                        && block.type().equals(mine.type())
                        && block.value().equals(mine.value()))) {
            return;
        }
        int roots = versions.stream()
                .mapToInt(version -> version.value().size())
                .max()
                .orElse(1);
        transaction.rewrite(block.withValue(sound(block.value())));
        settleWithPlugins(
                id, Stream.of(base, mine, theirs).map(Repairs::containers).toList());
        while (transaction.block(id).value().size() > roots) {
            List<Element> value = transaction.block(id).value();
            Roots.moveOutLast(transaction, id, typeOf(value.get(value.size() - 1), block), Ids.next());
        }
        block = transaction.block(id);
        transaction.rewrite(block.withType(typeOf(block.root(), block)));
    }

    private String typeOf(Element root, Block block) {
        return root.is(Block.DEFAULT_ELEMENT)
                ? Block.DEFAULT_TYPE
                : transaction
                        .snapshot()
                        .orphans()
                        .blockType(root.type())
                        .orElseGet(() -> blockTypes.getOrDefault(root.type(), block.type()));
    }

    private List<Element> sound(List<Element> siblings) {
        List<Element> result = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (Element given : siblings) {
            Element element = given.holdsText() ? given : given.withChildren(sound(given.elements()));
            Integer twin = places.get(element.id());
            if (twin != null
                    && result.get(twin).is(element.type())
                    && transaction.snapshot().orphans().isHost(element)) {
                result.set(twin, join(result.get(twin), element));
            } else if (element.holdsText() && types.isVoid(element) && !Inlines.isEmpty(element.children())) {
                result.add(element.withChildren(Inlines.EMPTY));
                result.add(paragraph(element));
            } else {
                places.put(element.id(), result.size());
                result.add(element.holdsText() && types.isVerbatim(element) ? plain(element) : element);
            }
        }
        return result;
    }

    /** One side has turned an element's text into paragraphs, or back, and the other has added to the form that it saw. */
    private static Element join(Element one, Element other) {
        List<Element> children = Stream.of(one, other)
                .filter(element -> !Inlines.isEmpty(element.children()))
                .sorted(Comparator.comparing(element -> !element.holdsText()))
                .flatMap(element -> element.holdsText() ? Stream.of(paragraph(element)) : element.elements().stream())
                .toList();
        return children.isEmpty() ? one : one.withChildren(children);
    }

    private static Element paragraph(Element line) {
        return Block.paragraph("").root().withChildren(line.children());
    }

    private static Element plain(Element line) {
        return line.withText(Inlines.plainText(line.children()));
    }

    private void settleWithPlugins(String id, List<Map<String, Element>> versions) {
        Block block = transaction.block(id);
        transaction.rewrite(block.mapValue(root -> settle(root, versions)));
    }

    private static Map<String, Element> containers(@Nullable Block block) {
        Map<String, Element> byId = new HashMap<>();
        if (block == null) {
            return byId;
        }
        block.original().entries().stream()
                .map(ElementEntry::element)
                .filter(element -> !element.holdsText())
                .forEach(element -> byId.putIfAbsent(element.id(), element));
        return byId;
    }

    private record Versions(Element merged, Element base, Element mine, Element theirs) implements Merge {}

    private Element settle(Element given, List<Map<String, Element>> versions) {
        if (given.holdsText()) {
            return given;
        }
        Element element = given.mapElements(child -> settle(child, versions));
        List<Element> known = versions.stream()
                .map(version -> version.get(given.id()))
                .filter(each -> each != null && each.is(given.type()))
                .toList();
        if (known.isEmpty()) {
            return element;
        }
        IntFunction<Element> version = i -> Optional.ofNullable(versions.get(i).get(given.id()))
                .filter(known::contains)
                .orElse(known.get(0));
        Registered<PluginSpec> owner =
                transaction.snapshot().owner(element.type()).orElse(null);
        if (owner == null) {
            refuseIfReshapedByBoth(element, version.apply(1), version.apply(2));
        } else if (types.isRoot(element)
                && transaction.snapshot().suspension(element).isEmpty()) {
            for (Function<Merge, Element> hook : owner.spec().afterMerge()) {
                var merge = new Versions(element, version.apply(0), version.apply(1), version.apply(2));
                element = Guard.of(owner)
                        .attempt("afterMerge", () -> hook.apply(merge))
                        .filter(result -> result.is(given.type()))
                        .orElse(element);
            }
        }
        return element;
    }

    /** Only its plugin can say whether a shape that neither side has made is sound. */
    private void refuseIfReshapedByBoth(Element merged, Element mine, Element theirs) {
        if (!shape(merged).equals(shape(mine)) && !shape(merged).equals(shape(theirs))) {
            String cause = "the plugin of this " + merged.type() + " is away, and someone else has rearranged it";
            throw undoing
                    ? refused(cause + ": that step can be taken back when the plugin returns")
                    : Conflicts.of(cause);
        }
    }

    private static List<Object> shape(Element element) {
        return element.holdsText()
                ? List.of(element.id())
                : element.elements().stream().<Object>map(Repairs::shape).toList();
    }

    /** Keeps a block no deeper under the one above it than it was for the sender. */
    void fitDepth(String id, Document view) {
        int index = transaction.document().indexOf(id);
        int seenIndex = view.indexOf(id);
        if (index >= 0) {
            Block block = transaction.block(id);
            int step = seenIndex < 0 ? 1 : Math.max(1, view.get(seenIndex).depth() - depthAbove(view, seenIndex));
            int deepest = depthAbove(transaction.document(), index) + step;
            if (block.depth() > deepest) {
                transaction.apply(new Operation.SetDepth(id, block.depth(), deepest));
            }
        }
    }

    private static int depthAbove(Document document, int index) {
        return index == 0 ? -1 : document.get(index - 1).depth();
    }
}

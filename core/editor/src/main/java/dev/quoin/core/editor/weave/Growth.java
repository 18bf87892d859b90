package dev.quoin.core.editor.weave;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.core.diff.CommonText;
import dev.quoin.core.editor.change.Link;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows the coming and going of blocks and elements in a weave. What comes with the id of something gone is that thing. */
final class Growth {
    private record Name(String blockId, String id, String containerType) {
        static Name of(String blockId, Element element) {
            return new Name(blockId, element.id(), element.holdsText() ? "" : element.type());
        }
    }

    private final Weave weave;
    private final Map<Name, Knot> gone = new HashMap<>();

    Growth(Weave weave) {
        this.weave = weave;
    }

    static void seat(Knot knot, Piece slot) {
        knot.slot = slot;
        slot.knot = knot;
    }

    /** Makes new knots for a block and all in it, with keys in the order of parents before children. */
    Knot sprout(Block block, Supplier<Key> keys) {
        Knot knot = weave.newKnot(keys.get(), false);
        knot.block = block;
        weave.noteType(block);
        sproutChildren(knot, block.value(), keys);
        return knot;
    }

    private Knot sprout(Element element, Supplier<Key> keys) {
        Knot knot = weave.newKnot(keys.get(), element.holdsText());
        knot.element = element;
        if (knot.isLine) {
            weave.pieces.add(knot.strand, 0, new Span(knot.key, -1, 1));
            if (!Inlines.isEmpty(element.children())) {
                weave.pieces.add(knot.strand, 1, new Span(knot.key, 0, Inlines.length(element.children())));
            }
        } else {
            sproutChildren(knot, element.elements(), keys);
        }
        return knot;
    }

    private void sproutChildren(Knot parent, List<Element> children, Supplier<Key> keys) {
        for (int i = 0; i < children.size(); i++) {
            seat(sprout(children.get(i), keys), weave.pieces.add(parent.strand, i, new Span(parent.key, i, 1)));
        }
    }

    private Supplier<Key> keys(String blockId, @Nullable Knot model) {
        if (model == null) {
            return () -> weave.newKey(blockId);
        }
        Deque<Key> keys = new ArrayDeque<>();
        collectKeys(model, keys);
        return keys::removeFirst;
    }

    private static void collectKeys(Knot knot, Deque<Key> keys) {
        keys.add(knot.key);
        knot.children().forEach(child -> collectKeys(child, keys));
    }

    Knot insert(Block block, @Nullable Knot earlier, Weave.@Nullable Birth birth) {
        Knot model = birth == null ? null : birth.model();
        Knot known = model == null ? earlier : weave.knot(model.key);
        if (known == null) {
            return sprout(block, keys(block.id(), model));
        }
        known.block = block;
        reviveChildren(known, block.value());
        return known;
    }

    Knot insert(String blockId, Element element, Weave.@Nullable Birth birth) {
        Knot model = birth == null ? null : birth.model();
        Knot known = model == null ? earlier(blockId, element) : weave.knot(model.key);
        return known == null ? sprout(element, keys(blockId, model)) : revive(known, element);
    }

    /** A container with none of its old children is another one, as when a block is converted to the same type again. */
    private @Nullable Knot earlier(String blockId, Element element) {
        Knot knot = gone.get(Name.of(blockId, element));
        if (knot == null || knot.isLine) {
            return knot;
        }
        Set<String> ids = element.elements().stream().map(Element::id).collect(Collectors.toSet());
        return knot.strand.pieces(0, knot.strand.size()).stream()
                        .anyMatch(slot ->
                                ids.contains(requireNonNull(slot.knot).element().id()))
                ? knot
                : null;
    }

    private Knot revive(Knot knot, Element element) {
        gone.remove(Name.of(knot.blockId(), element), knot);
        knot.element = element;
        if (knot.isLine) {
            reviveText(knot, Inlines.units(element.children()));
        } else {
            reviveChildren(knot, element.elements());
        }
        return knot;
    }

    private void reviveChildren(Knot parent, List<Element> children) {
        Map<Name, Deque<Knot>> former = new HashMap<>();
        parent.strand.pieces(0, parent.strand.size()).stream()
                .filter(slot -> requireNonNull(slot.knot).slot == slot)
                .map(slot -> requireNonNull(slot.knot))
                .sorted(Comparator.comparingInt(knot -> -knot.died))
                .forEach(knot -> former.computeIfAbsent(
                                Name.of(knot.blockId(), knot.element()), name -> new ArrayDeque<>(1))
                        .add(knot));
        int rank = 0;
        for (Element element : children) {
            Knot known = former.getOrDefault(Name.of(parent.blockId(), element), new ArrayDeque<>(0))
                    .poll();
            Knot child = known == null ? sprout(element, keys(parent.blockId(), null)) : revive(known, element);
            if (known != null && known.slot().rank() >= rank) {
                known.slot().setAlive(true);
            } else {
                seat(child, weave.pieces.add(parent.strand, rank, new Span(weave.newKey(parent.blockId()), 0, 1)));
            }
            rank = child.slot().rank() + 1;
        }
    }

    /** A line may have come back empty in between, so its text is looked for in all its removals. */
    private void reviveText(Knot line, String units) {
        Piece.Remains remains = line.remains.get(line.remains.size() - 1);
        for (Piece.Remains earlier : line.remains) {
            remains = earlier.units().equals(units) ? earlier : remains;
        }
        for (CommonText.Match match : CommonText.of(remains.units(), units)) {
            List<Piece> pieces = weave.pieces
                    .dead(Span.slice(remains.spans(), match.before(), match.before() + match.length()), match.length())
                    .filter(dead -> Pieces.lieAt(dead, line.strand, line.strand.length()))
                    .orElse(null);
            if (pieces != null) {
                append(line, match.after(), pieces.get(0).rank());
                pieces.forEach(piece -> piece.setAlive(true));
            }
        }
        append(line, units.length(), line.strand.size());
    }

    /** Puts new text at a rank, up to a length. */
    private void append(Knot line, int length, int rank) {
        if (line.strand.length() < length) {
            weave.pieces.add(
                    line.strand, rank, new Span(weave.newKey(line.blockId()), 0, length - line.strand.length()));
        }
    }

    void place(Knot knot, Strand siblings, int index, Link link, Weave.@Nullable Birth birth) {
        Link.Grave grave = link.restores();
        List<Piece> former = grave == null
                ? List.of()
                : weave.pieces
                        .dead(
                                Span.slice(
                                        weave.pieces.grave(weave.now - grave.distance()),
                                        grave.offset(),
                                        grave.offset() + 1),
                                1)
                        .orElse(List.of());
        if (!former.isEmpty() && former.get(0).knot == knot && Pieces.lieAt(former, siblings, index)) {
            seat(knot, former.get(0));
            knot.slot().setAlive(true);
        } else {
            boolean named = birth != null && weave.find(birth.span()).isEmpty();
            Span span = birth != null && named ? birth.span() : new Span(weave.newKey(knot.blockId()), 0, 1);
            seat(knot, weave.pieces.add(siblings, weave.pieces.place(siblings, index, link.at(), weave.now), span));
        }
    }

    void remove(Knot knot, Block block) {
        knot.block = block;
        weave.noteType(block);
        fell(knot, block.value());
    }

    void remove(Knot knot, Element element) {
        knot.element = element;
        gone.put(Name.of(knot.blockId(), element), knot);
        fell(knot, knot.isLine ? List.of() : element.elements());
        if (knot.isLine) {
            List<Piece> text = knot.strand.live();
            knot.remains.add(new Piece.Remains(
                    Inlines.units(element.children()),
                    text.stream().map(piece -> piece.span).toList()));
            text.forEach(piece -> weave.pieces.bury(piece, weave.now));
        }
    }

    private void fell(Knot knot, List<Element> children) {
        knot.died = weave.now;
        weave.pieces.bury(knot.slot(), weave.now);
        List<Knot> knots = knot.children();
        for (int i = 0; i < knots.size(); i++) {
            remove(knots.get(i), children.get(i));
        }
    }
}

package dev.quoin.core.shared.content;

import static dev.quoin.core.shared.content.Pairing.NONE;

import dev.quoin.api.QuoinException;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes Markdown or HTML in place of a document. Wherever it says just what a stored block exports as, that block stays,
 * and with it all that the format cannot say: ids, orphans, sizes and depths.
 */
public final class Reimport {
    private final List<Block> stored;
    private final List<Block> given;
    private final Format format;
    private final Formats formats;
    private final Echo echo;
    private final Pairing pairing;

    /** For each given block, the index of the stored one that it is, or is a part of. */
    private final int[] origins;

    private Reimport(Document stored, Document given, Format format, Formats formats) {
        this.stored = List.copyOf(stored.blocks());
        this.given = List.copyOf(given.blocks());
        this.format = format;
        this.formats = formats;
        this.echo = new Echo(stored, format, formats);
        List<Block> echoed = echo.blocks;
        this.pairing = new Pairing(echoed.size(), given.size())
                .by(i -> Likeness.whole(echoed.get(i)), i -> Likeness.whole(this.given.get(i)))
                .by(i -> Likeness.ofContent(echoed.get(i)), i -> Likeness.ofContent(this.given.get(i)));
        this.origins = new int[given.size()];
        Arrays.fill(origins, NONE);
    }

    /** {@code given}, which was read from {@code format}, with the stored blocks in it that it leaves unchanged. */
    public static Document over(Document stored, Document given, Format format, Formats formats) {
        if (format != Format.MARKDOWN && format != Format.HTML) {
            return given;
        }
        try {
            return new Reimport(stored, given, format, formats).merge();
        } catch (QuoinException e) {
            if (e.kind() != QuoinException.Kind.TOO_LARGE) {
                throw e;
            }
            // An export that is too large to read is not what was given.
            return given;
        }
    }

    private Document merge() {
        for (int i = 0; i < stored.size(); i++) {
            findInGiven(i);
        }
        var merged = new MergedBlocks(stored);
        Set<Integer> kept = Arrays.stream(origins).boxed().collect(Collectors.toSet());
        int next = 0;
        for (int i = 0; i < given.size(); i++) {
            Block block = given.get(i);
            int origin = origins[i];
            if (origin == NONE) {
                // HTML carries the ids of some nested elements, which a block that stays may have too.
                Block fresh = block.root().holdsText() ? block : ElementIds.fresh(block);
                if (next < stored.size()
                        && !kept.contains(next)
                        && echo.size(next) > 0
                        && isEdited(stored.get(next), block)) {
                    kept.add(next);
                    Block old = stored.get(next++);
                    fresh = fresh.withId(old.id())
                            .withRoot(fresh.root().withId(old.root().id()));
                }
                merged.addNew(fresh, block.depth());
            } else if (i == 0 || origins[i - 1] != origin) {
                next = origin + 1;
                Block echoed = echo.blocks.get(pairing.oldOf(i));
                merged.addKept(
                        origin,
                        restyled(stored.get(origin), echoed, block),
                        block.depth(),
                        block.depth() == echoed.depth());
            }
        }
        return merged.withUnseen(index -> echo.size(index) == 0);
    }

    /** A block in another's place, of its type and with one of its words, takes its id. So others' edits still find it. */
    private static boolean isEdited(Block old, Block given) {
        Set<String> words = new HashSet<>(List.of(old.plainText().split("\\s+")));
        return old.type().equals(given.type())
                && Stream.of(given.plainText().split("\\s+")).anyMatch(words::contains);
    }

    /** A block that went out as several stays only if they all come back together, and unchanged. */
    private void findInGiven(int index) {
        int size = echo.size(index);
        int first = NONE;
        for (int part = 0; part < size; part++) {
            int echoed = echo.place(index, part);
            int place = echoed == NONE ? NONE : pairing.newOf(echoed);
            first = part == 0 ? place : first;
            if (place == NONE
                    || place != first + part
                    || (size > 1 && !isSame(echo.blocks.get(echoed), given.get(place)))) {
                return;
            }
        }
        if (size > 0) {
            Arrays.fill(origins, first, first + size, index);
        }
    }

    /** A list item's props change with its neighbours, as when it becomes the first. It is still the same item. */
    private Block restyled(Block block, Block echoed, Block wanted) {
        if (isSame(echoed, wanted)) {
            return block;
        }
        Props before = echoed.root().props();
        Props after = wanted.root().props();
        Props props = block.root()
                .props()
                .filter((key, value) -> after.has(key) || !before.has(key))
                .with(after.filter((key, value) -> !Objects.equals(value, before.get(key))));
        Block changed = block.withRoot(block.root().withOnlyProps(props));
        changed = echoed.align().equals(wanted.align())
                ? changed
                : changed.withAlign(wanted.align().orElse(null));
        return written(changed).equals(written(wanted))
                ? changed
                : ElementIds.fresh(wanted).withId(block.id());
    }

    private String written(Block block) {
        return formats.write(Document.of(block.withDepth(0)), format);
    }

    private static boolean isSame(Block one, Block other) {
        return Likeness.whole(one).equals(Likeness.whole(other));
    }
}

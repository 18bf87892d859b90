package dev.quoin.core.shared.content;

import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A document as it reads back from its own export, and which of those blocks each of its own became. */
final class Echo {
    private record Gist(String type, String text) {
        static Gist of(Block block) {
            var text = new StringBuilder();
            block.plainText().chars().filter(c -> !Character.isWhitespace(c)).forEach(c -> text.append((char) c));
            return new Gist(block.type(), text.toString());
        }
    }

    final List<Block> blocks;

    private final int[] starts;
    private final Pairing pairing;

    Echo(Document document, Format format, Formats formats) {
        blocks = formats.read(formats.write(document, format), format).blocks().stream()
                .toList();
        List<Gist> found = blocks.stream().map(Gist::of).toList();
        Set<Gist> present = new HashSet<>(found);
        List<Gist> expected = new ArrayList<>();
        starts = new int[document.size() + 1];
        int index = 0;
        for (Block block : document) {
            Gist gist = Gist.of(block);
            if (!gist.text().isEmpty() && present.contains(gist)) {
                expected.add(gist);
            } else {
                // It may come back as another type, as several blocks, or not at all.
                formats.read(formats.write(Document.of(block.withDepth(0)), format), format)
                        .forEach(part -> expected.add(Gist.of(part)));
            }
            starts[++index] = expected.size();
        }
        pairing = new Pairing(found.size(), expected.size()).by(found::get, expected::get);
    }

    /** How many blocks the document's block at an index became. */
    int size(int index) {
        return starts[index + 1] - starts[index];
    }

    /** The place in {@link #blocks} of one of those, or {@link Pairing#NONE} if its neighbours have swallowed it. */
    int place(int index, int part) {
        return pairing.oldOf(starts[index] + part);
    }
}

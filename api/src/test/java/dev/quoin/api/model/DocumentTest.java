package dev.quoin.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final List<Element> LINE = Block.paragraph("").value();

    @Test
    void agreesWithAListUnderRandomEditsAndKeepsEarlierVersions() {
        var random = new Random(1);
        List<Block> expected = new ArrayList<>();
        Document document = Document.EMPTY;
        Document halfway = document;
        List<Block> expectedHalfway = List.of();
        for (int step = 0; step < 20_000; step++) {
            // Most insertions go to one place, which uses up the gaps between labels there.
            int index = random.nextInt(4) > 0 ? Math.min(5, expected.size()) : random.nextInt(expected.size() + 1);
            if (random.nextInt(5) == 0 && index < expected.size()) {
                document = document.apply(new Operation.DeleteBlock(index, expected.remove(index)));
            } else {
                expected.add(index, Block.paragraph("p" + step));
                document = document.apply(new Operation.InsertBlock(index, expected.get(index)));
                assertThat(document.indexOf(expected.get(index).id())).isEqualTo(index);
            }
            if (step == 10_000) {
                halfway = document;
                expectedHalfway = List.copyOf(expected);
            }
        }
        assertThat(document.blocks()).isEqualTo(expected);
        assertThat(halfway.blocks()).isEqualTo(expectedHalfway);
        assertThat(document.get(expected.get(77).id())).isSameAs(document.get(77));
    }

    /** Among this many ids, some share a hash in all but one run in millions. */
    @Test
    void findsEveryBlockOfALargeDocumentAsItIsTakenApart() {
        List<Block> blocks = IntStream.range(0, 400_000)
                .mapToObj(i -> Block.of("b" + i, Block.DEFAULT_TYPE, LINE))
                .toList();
        Document document = Document.of(blocks);
        for (Block block : blocks) {
            assertThat(document.indexOf(block.id())).isZero();
            document = document.apply(new Operation.DeleteBlock(0, block));
            assertThat(document.indexOf(block.id())).isEqualTo(-1);
        }
        assertThat(document).isEqualTo(Document.EMPTY);
        assertThat(document.apply(new Operation.InsertBlock(0, blocks.get(7))).get("b7"))
                .isSameAs(blocks.get(7));
    }

    @Test
    void numbersAreEqualHoweverTheyWereGiven() {
        assertThat(Props.of("a", 2L, "b", List.of(1.0))).isEqualTo(Props.of("b", List.of(1), "a", 2.0));
    }
}

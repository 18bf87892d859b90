package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.EditorPath;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.itests.support.EditorCase;
import dev.quoin.itests.support.Shipped;
import dev.quoin.itests.support.Soundness;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutAndPasteTest extends EditorCase {
    /** Another client pastes, so that nothing is taken back. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "- a⟦b\n- c⟧d",
                "- ⟦a\n- b⟧",
                "# a⟦b\n\n> c\n\n1. d⟧e",
                "- a⟦b\n  - c⟧d\n  - e",
                "- a\n  - b⟦c\n- d⟧e",
                "- a⟦b\n- c⟧d\n  - e",
                "a⟦b\n\n---\n\n## ⟧c",
                "- [x] a⟦\n- [ ] b⟧c",
                "a⟦b\n\n```js\nc⟧d\n```"
            })
    void openEndsJoinTheLinesAroundThem(String markdown) {
        String before = open(markdown).getMarkdown();
        DataInsert cut = editor.cut();
        try (Editor other = editor.join()) {
            other.setPath(editor.getPath());
            other.paste(cut);
        }
        assertThat(editor.getMarkdown()).isEqualTo(before);
    }

    @Test
    void elsewhereTheLineAtTheCaretKeepsItsTypeAndWholeBlocksStayClosed() {
        DataInsert open = open("- a⟦b\n  - c⟧d").copy();
        check("# x‸y", e -> e.paste(open), "# xb\n\n- c‸y");
        check("‸", e -> e.paste(open), "- b\n  - c‸");
        open("- a\n- b").setPath(EditorPath.NONE.select(List.of(0, 1)));
        DataInsert closed = editor.copy();
        check("x‸y", e -> e.paste(closed), "x\n\n- a\n- b‸\n\ny");
    }

    @Test
    void onlyTheFirstPasteInPlaceTakesTheCutBack() {
        check("- a⟦b\n- c⟧d", e -> Stream.of("Ctrl+X", "Ctrl+V", "Ctrl+V").forEach(e::pressKey), "- ab\n- cb\n- c‸d");
        check("- a⟦b\n- c⟧d", e -> Stream.of("Ctrl+X", "End", "Ctrl+V").forEach(e::pressKey), "- adb\n- c‸");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "plugins/callout", "plugins/link", "plugins/table"})
    void anySelectionComesBackExactly(String uninstalled) {
        Document showcase = Shipped.showcase(host);
        if (!uninstalled.isEmpty()) {
            host.uninstall(uninstalled);
        }
        for (int seed = 0; seed < 250; seed++) {
            try (Editor client = host.open(showcase)) {
                Document before = client.getEditorValue();
                selectAtRandom(client, new Random(seed));
                String which = "seed " + seed + ", " + client.getPath();
                DataInsert cut = client.cut();
                Document afterCut = client.getEditorValue();
                client.paste(cut);
                assertThat(client.getEditorValue()).as(which).isEqualTo(before);
                if (!afterCut.equals(before)) {
                    client.undo();
                    assertThat(client.getEditorValue()).as(which).isEqualTo(afterCut);
                    client.undo();
                    assertThat(client.getEditorValue()).as(which).isEqualTo(before);
                }
            }
        }
    }

    @Test
    void aPasteElsewhereLosesNoText() {
        Document showcase = Shipped.showcase(host);
        for (int seed = 0; seed < 250; seed++) {
            try (Editor client = host.open(showcase)) {
                var random = new Random(seed);
                selectAtRandom(client, random);
                DataInsert copied = client.copy();
                int index = random.nextInt(showcase.size());
                if (!showcase.get(index).type().equals("Table")) {
                    client.setSelection(Range.at(pointIn(showcase.get(index), random)));
                    client.paste(copied);
                    Soundness.check(host, client.getEditorValue());
                    assertThat(letters(client.getEditorValue()))
                            .as("seed " + seed)
                            .containsSubsequence(letters(showcase));
                }
            }
        }
    }

    private static int[] letters(Document document) {
        return document.blocks().stream()
                .flatMapToInt(block -> block.plainText().chars())
                .filter(Character::isLetter)
                .toArray();
    }

    private static void selectAtRandom(Editor client, Random random) {
        Document document = client.getEditorValue();
        int kind = random.nextInt(5);
        List<Block> tables = document.blocks().stream()
                .filter(block -> block.type().equals("Table"))
                .toList();
        int first =
                kind == 0 && !tables.isEmpty() ? document.indexOf(tables.get(0).id()) : random.nextInt(document.size());
        int last = kind < 2 ? first : Math.min(document.size() - 1, first + random.nextInt(7));
        if (kind == 4) {
            client.setPath(EditorPath.NONE.select(
                    IntStream.rangeClosed(first, last).boxed().toList()));
        } else {
            Point start = pointIn(document.get(first), random);
            Point end = pointIn(document.get(last), random);
            client.setSelection(random.nextBoolean() ? new Range(start, end) : new Range(end, start));
        }
    }

    private static Point pointIn(Block block, Random random) {
        List<ElementEntry> lines = block.entries().stream()
                .filter(entry -> Positions.isLine(block, entry.path()))
                .toList();
        ElementEntry line = lines.get(random.nextInt(lines.size()));
        String units = Inlines.units(line.element().children());
        int offset =
                List.of(0, units.length(), random.nextInt(units.length() + 1)).get(random.nextInt(3));
        return new Point(block.id(), line.path(), Positions.splitsPair(units, offset) ? offset - 1 : offset);
    }
}

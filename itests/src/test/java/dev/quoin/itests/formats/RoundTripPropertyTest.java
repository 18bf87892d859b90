package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Align;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.core.shared.content.PlainForm;
import dev.quoin.itests.support.Shapes;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoundTripPropertyTest extends FormatCase {
    private static final int RUNS = Integer.getInteger("quoin.runs", 1500);
    private static final List<String> PIECES = List.of(
            "a", "b", "word", "1", "1986.", " ", " ", "  ", "\t", "\n", "*", "**", "_", "~", "`", "```", "#", "# ", "-",
            "- ", "+", "---", "=", ">", "<", "<b>", "</p>", "&", "&amp;", "[", "]", "(", ")", "![", "[^1]", "[ ] ",
            "[!NOTE]", "|", "\\", "$", "$$", "!", ":", "\"", "'", ".", "é", "中", "，", "😀", "\u00A0");
    private static final List<String> TEXT_TYPES = List.of(
            "Paragraph",
            "Paragraph",
            "HeadingOne",
            "HeadingThree",
            "BulletedList",
            "NumberedList",
            "TodoList",
            "Blockquote",
            "Callout",
            "Code",
            "Table");
    private static final List<String> MARKS =
            List.of("bold", "italic", "underline", "strike", "code", "superscript", "subscript");

    private final Editor builder = host.open("");
    private Random random;

    @Test
    void generatedDocumentsSurviveHtml() {
        List<String> all = host.registry().snapshot().plugins().stream()
                .filter(plugin -> !plugin.spec().isInline())
                .map(plugin -> plugin.spec().type())
                .toList();
        for (int seed = 0; seed < RUNS; seed++) {
            random = new Random(seed);
            Document document = host.registry()
                    .snapshot()
                    .adopt(Document.of(Stream.generate(() -> block(pick(random.nextBoolean() ? all : TEXT_TYPES))
                                    .withDepth(random.nextInt(3) == 0 ? random.nextInt(4) : 0)
                                    .withAlign(random.nextInt(5) == 0 ? pick(List.of(Align.values())) : null))
                            .limit(4)
                            .toList()));
            assertThat(essence(through(document, Format.HTML)))
                    .as("seed %d: %s", seed, write(document, Format.HTML))
                    .containsExactlyElementsOf(essence(document));
        }
    }

    @Test
    void textFullOfSpecialCharactersSurvivesMarkdownWithItsMarks() {
        for (int seed = 0; seed < RUNS * 2; seed++) {
            random = new Random(seed);
            Document document =
                    host.registry().snapshot().adopt(Document.of(block(pick(TEXT_TYPES)), block(pick(TEXT_TYPES))));
            Document read = through(document, Format.MARKDOWN);
            String markdown = write(document, Format.MARKDOWN);
            assertThat(Shapes.outline(read)).as("seed %d: %s", seed, markdown).isEqualTo(Shapes.outline(document));
            assertThat(markedCharacters(read)).as("seed %d: %s", seed, markdown).isEqualTo(markedCharacters(document));
        }
    }

    /** White space aside, which Markdown cannot always mark. */
    private static List<String> markedCharacters(Document document) {
        return document.blocks().stream()
                .flatMap(block -> Inlines.leaves(new PlainForm(inline -> false).of(block)).stream())
                .flatMap(leaf -> leaf.plainText()
                        .replaceAll("[\\s\u00A0]", "")
                        .chars()
                        .mapToObj(c -> (char) c + ""
                                + new TreeSet<>(Inlines.marks(leaf).toMap().keySet())))
                .toList();
    }

    private Block block(String type) {
        return builder.buildBlockData(type).mapValue(this::filled);
    }

    private Element filled(Element element) {
        ElementSpec spec = host.registry().snapshot().element(element.type()).orElseThrow();
        if (spec.nodeType().isVoid() || !element.holdsText()) {
            return element.mapElements(this::filled);
        }
        return spec.isVerbatim()
                ? element.withText(text())
                : element.withChildren(Inlines.normalize(Stream.generate(this::inline)
                        .limit(1 + random.nextInt(4))
                        .toList()));
    }

    private Node inline() {
        Text run = Text.of(text());
        while (random.nextInt(3) == 0) {
            run = random.nextInt(8) == 0 ? run.mark("highlight", Props.of("color", "#b35588")) : run.mark(pick(MARKS));
        }
        return switch (random.nextInt(12)) {
            case 0 ->
                builder.buildElement(
                        "link", Props.of("url", "/" + text(), "title", random.nextBoolean() ? "" : text()), run);
            case 1 ->
                builder.buildElement("mention", Props.of("name", text()))
                        .withChildren(List.of(new Text("", run.marks())));
            case 2 -> builder.buildElement("math-inline", Props.of("latex", "x" + text()));
            default -> run;
        };
    }

    private String text() {
        return Stream.generate(() -> pick(PIECES)).limit(1 + random.nextInt(4)).collect(Collectors.joining());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

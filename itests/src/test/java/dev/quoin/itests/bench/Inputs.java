package dev.quoin.itests.bench;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The texts that are measured. */
final class Inputs {
    static final String LINE = "A line of the usual length, with a few words in it.";
    private static final int SPEC_LENGTH = 206_000;

    private Inputs() {}

    /** The CommonMark specification, or without the corpus as much of our own Markdown. */
    static String markdown() {
        try {
            Path spec = Path.of(System.getProperty("quoin.corpus", ""), "commonmark/spec.txt");
            if (Files.exists(spec)) {
                return Files.readString(spec);
            }
            String own = Files.readString(Path.of(System.getProperty("quoin.root"), "docs/plugins.md")) + "\n";
            return own.repeat(SPEC_LENGTH / own.length() + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As commonmark-java renders it, so with none of the hints that Quoin's own HTML carries. */
    static String html(String markdown) {
        var extensions = List.of(TablesExtension.create());
        return HtmlRenderer.builder()
                .extensions(extensions)
                .build()
                .render(Parser.builder().extensions(extensions).build().parse(markdown));
    }

    /** The {@code document} that many times, or one {@code paragraph}, {@code list} or {@code table} that much longer. */
    static String markdown(String shape, int times) {
        String words = "Some **strong** words, `code` and [a link](https://example.com/%d)";
        return switch (shape) {
            case "paragraph" -> lines(words + "\n", times);
            case "list" -> lines("- " + words + "\n", times);
            case "table" -> "| a | b |\n| - | - |\n" + lines("| cell | " + words + " |\n", times);
            default -> (markdown() + "\n").repeat(times);
        };
    }

    static Document paragraphs(int count) {
        return Document.of(
                Stream.generate(() -> Block.paragraph(LINE)).limit(count).toList());
    }

    private static String lines(String pattern, int times) {
        return IntStream.range(0, 500 * times).mapToObj(pattern::formatted).collect(Collectors.joining());
    }
}

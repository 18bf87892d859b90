package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.Limits;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Document;
import dev.quoin.testkit.TestHost;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading files with the shipped plugins. */
class ReadingTest extends FormatCase {
    private static final String MARKDOWN = "# Café\n\nA “quote” – and\nmore €\n\n```\na\nb\n```\n";

    private Document read(byte[] bytes, Format format) throws IOException {
        return host.formats().read(new ByteArrayInputStream(bytes), format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void aFileIsTheSameDocumentHoweverItWasSaved(String encoding) throws IOException {
        for (Format format : List.of(Format.MARKDOWN, Format.HTML, Format.JSON, Format.TEXT)) {
            String text = convert(MARKDOWN, Format.MARKDOWN, format);
            for (String saved : List.of(
                    text,
                    text.replace("\n", "\r\n"),
                    text.replace("\n", "\r"),
                    encoding.startsWith("UTF") ? "\uFEFF" + text : text)) {
                assertThat(essence(read(saved.getBytes(encoding), format)))
                        .as("%s", format)
                        .isEqualTo(essence(read(text, format)));
            }
        }
    }

    @Test
    void endingsAreKnownInAnyCase() {
        assertThat(Stream.of("A.MD", "a.HTM", "a.Json", "a.pdf").map(Format::ofFile))
                .containsExactly(
                        Optional.of(Format.MARKDOWN),
                        Optional.of(Format.HTML),
                        Optional.of(Format.JSON),
                        Optional.empty());
    }

    @Test
    void inputPastALimitIsRefusedByItsName() {
        assertThatThrownBy(() -> read("<div>".repeat(600) + "x", Format.HTML))
                .hasMessageContaining("quoin.limit.htmlNesting");
        assertThatThrownBy(() -> read(">".repeat(5000) + " x", Format.MARKDOWN))
                .hasMessageContaining("quoin.limit.nesting");
        assertThatThrownBy(() -> read("{\"a\":" + "[".repeat(5000), Format.JSON))
                .hasMessageContaining("levels of nesting");
        assertThat(convert(">".repeat(150) + " x", Format.MARKDOWN, Format.MARKDOWN))
                .isEqualTo("> ".repeat(150) + "x\n");
        try (var small = new TestHost(
                Limits.from(Map.of("quoin.limit.blocks", "2", "quoin.limit.documentBytes", "20")::get),
                Clock.systemUTC())) {
            assertThatThrownBy(() -> small.formats().read("a\nb\nc", Format.TEXT))
                    .hasMessageContaining("quoin.limit.blocks");
            assertThatThrownBy(() -> small.formats().read(new ByteArrayInputStream(new byte[21]), Format.TEXT))
                    .hasMessageContaining("quoin.limit.documentBytes");
        }
    }
}

package dev.quoin.itests.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.itests.bench.Table.Target;
import dev.quoin.itests.support.Shipped;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What ten times the input costs, when it is read and written again. */
@Warmup(iterations = 10)
public class GrowthBenchmark {
    static void measure(Table table) throws Exception {
        var times = new Jmh(GrowthBenchmark.class, TimeUnit.MILLISECONDS);
        for (String format : List.of("Markdown", "HTML", "JSON")) {
            String parameter = format.toUpperCase(Locale.ROOT);
            for (String shape : List.of("document", "paragraph", "list", "table")) {
                table.ratio(
                        format + " in and out: a " + shape + " of ten times the length",
                        times.get("readAndWrite", parameter, shape, 10),
                        times.get("readAndWrite", parameter, shape, 1),
                        "ms",
                        Target.atMost(12));
            }
            table.ratio(
                    format + " in and out: that document in the library alone",
                    times.get("library", parameter, 10),
                    times.get("library", parameter, 1),
                    "ms",
                    Target.NONE);
        }
    }

    @State(Scope.Benchmark)
    public static class Whole {
        @Param({"MARKDOWN", "HTML", "JSON"})
        public Format format;

        @Param({"1", "10"})
        public int times;

        final Formats formats = Shipped.host().formats();
        final Parser parser = Parser.builder().build();
        final MarkdownRenderer renderer = MarkdownRenderer.builder().build();
        final ObjectMapper mapper = new ObjectMapper();
        String text;

        String shape() {
            return "document";
        }

        @Setup
        public void prepare() {
            String markdown = Inputs.markdown(shape(), times);
            text = switch (format) {
                case MARKDOWN -> markdown;
                case HTML -> Inputs.html(markdown);
                default -> formats.write(formats.read(markdown, Format.MARKDOWN), format);
            };
        }
    }

    @State(Scope.Benchmark)
    public static class Shaped extends Whole {
        @Param({"document", "paragraph", "list", "table"})
        public String shape;

        @Override
        String shape() {
            return shape;
        }
    }

    @Benchmark
    public Object readAndWrite(Shaped input) {
        return input.formats.write(input.formats.read(input.text, input.format), input.format);
    }

    /** Shows how much of the growth is the machine's, whose caches hold the smaller tree alone. */
    @Benchmark
    public Object library(Whole input) throws IOException {
        return switch (input.format) {
            case MARKDOWN -> input.renderer.render(input.parser.parse(input.text));
            case HTML -> Jsoup.parse(input.text).outerHtml();
            default -> input.mapper.writeValueAsString(input.mapper.readTree(input.text));
        };
    }
}

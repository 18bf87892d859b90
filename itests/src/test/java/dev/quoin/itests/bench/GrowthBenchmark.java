package dev.quoin.itests.bench;

import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.itests.bench.Table.Target;
import dev.quoin.itests.support.Shipped;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What ten times the input costs, when it is read and written again. */
@State(Scope.Benchmark)
@Warmup(iterations = 10)
public class GrowthBenchmark {
    @Param({"MARKDOWN", "HTML", "JSON"})
    public Format format;

    @Param({"document", "paragraph", "list", "table"})
    public String shape;

    @Param({"1", "10"})
    public int times;

    private final Formats formats = Shipped.host().formats();
    private String text;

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
        }
    }

    @Setup
    public void prepare() {
        String markdown = Inputs.markdown(shape, times);
        text = switch (format) {
            case MARKDOWN -> markdown;
            case HTML -> Inputs.html(markdown);
            default -> formats.write(formats.read(markdown, Format.MARKDOWN), format);
        };
    }

    @Benchmark
    public Object readAndWrite() {
        return formats.write(formats.read(text, format), format);
    }
}

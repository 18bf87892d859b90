package dev.quoin.itests.bench;

import static dev.quoin.api.html.Html.tag;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.itests.bench.Table.Target;
import dev.quoin.itests.support.Shipped;
import dev.quoin.testkit.TestHost;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reading and writing, against the libraries that Quoin stands on and against its peers. */
@Warmup(iterations = 12)
public class FormatsBenchmark {
    private record Comparison(String task, String method, String floorName, String floorMethod, double most) {}

    private static final List<Comparison> COMPARISONS = List.of(
            new Comparison("Markdown in", "markdownIn", "commonmark-java", "commonmarkParse", 2),
            new Comparison("HTML in", "htmlIn", "jsoup", "jsoupParse", 4),
            new Comparison("Markdown out", "markdownOut", "commonmark-java", "commonmarkMarkdown", 2),
            new Comparison("HTML out", "htmlOut", "commonmark-java", "commonmarkHtml", 2),
            new Comparison("JSON in", "jsonIn", "Jackson's tree", "jacksonRead", 1.5),
            new Comparison("JSON out", "jsonOut", "Jackson's tree", "jacksonWrite", 1.5));

    static void measure(Table table) throws Exception {
        var times = new Jmh(FormatsBenchmark.class, TimeUnit.MILLISECONDS, 3);
        Props peers = Peers.run("formats.js", Inputs.markdown(), Inputs.html(Inputs.markdown()));
        for (Comparison each : COMPARISONS) {
            double own = times.get(each.method());
            table.ratio(
                    each.task() + ": Quoin to " + each.floorName(),
                    own,
                    times.get(each.floorMethod()),
                    "ms",
                    Target.atMost(each.most()));
            for (String peer : List.of("ProseMirror", "Yoopta")) {
                String task = peer + " " + each.task();
                if (peers.has(task)) {
                    table.ratio(
                            each.task() + ": " + peer + " to Quoin",
                            Peers.time(peers, task),
                            own,
                            "ms",
                            Target.atLeast(1));
                }
            }
        }
        table.ratio(
                "Converting both ways: with 200 more plugins to without",
                times.get("convert", 200),
                times.get("convert", 0),
                "ms",
                Target.atMost(1.1));
    }

    @State(Scope.Benchmark)
    public static class Texts {
        final Formats formats = Shipped.host().formats();
        final String markdown = Inputs.markdown();
        final String html = Inputs.html(markdown);
        final Document document = formats.read(markdown, Format.MARKDOWN);
        final String json = formats.write(document, Format.JSON);

        final Parser parser = Parser.builder().build();
        final org.commonmark.node.Node parsed = parser.parse(markdown);
        final HtmlRenderer htmlRenderer = HtmlRenderer.builder().build();
        final MarkdownRenderer markdownRenderer = MarkdownRenderer.builder().build();
        final ObjectMapper mapper = new ObjectMapper();
        JsonNode tree;

        @Setup
        public void readTree() throws IOException {
            tree = mapper.readTree(json);
        }
    }

    /** A host whose further plugins each read a tag and have a shortcut, as real ones do. */
    @State(Scope.Benchmark)
    public static class Crowded {
        @Param({"0", "200"})
        public int plugins;

        final TestHost host = Shipped.host();
        final String markdown = Inputs.markdown();

        @Setup
        public void install() {
            for (int i = 0; i < plugins; i++) {
                String name = "extra-" + i;
                PluginSpec spec = PluginSpec.block("Extra" + i)
                        .shortcuts("%" + i + " ")
                        .root(ElementSpec.text(name)
                                .render((extra, content) ->
                                        tag("div").addClass(name).add(content))
                                .readHtml("div", div -> div.hasClass(name) ? Props.EMPTY : null))
                        .build();
                host.install(name, (Plugin) () -> spec);
            }
        }
    }

    @Benchmark
    @Warmup(iterations = 25)
    public Object convert(Crowded crowded) {
        Formats formats = crowded.host.formats();
        String html = formats.write(formats.read(crowded.markdown, Format.MARKDOWN), Format.HTML);
        return formats.write(formats.read(html, Format.HTML), Format.MARKDOWN);
    }

    @Benchmark
    public Object markdownIn(Texts texts) {
        return texts.formats.read(texts.markdown, Format.MARKDOWN);
    }

    @Benchmark
    public Object commonmarkParse(Texts texts) {
        return texts.parser.parse(texts.markdown);
    }

    @Benchmark
    public Object htmlIn(Texts texts) {
        return texts.formats.read(texts.html, Format.HTML);
    }

    @Benchmark
    public Object jsoupParse(Texts texts) {
        return Jsoup.parse(texts.html);
    }

    @Benchmark
    public Object markdownOut(Texts texts) {
        return texts.formats.write(texts.document, Format.MARKDOWN);
    }

    @Benchmark
    public Object commonmarkMarkdown(Texts texts) {
        return texts.markdownRenderer.render(texts.parsed);
    }

    @Benchmark
    public Object htmlOut(Texts texts) {
        return texts.formats.write(texts.document, Format.HTML);
    }

    @Benchmark
    public Object commonmarkHtml(Texts texts) {
        return texts.htmlRenderer.render(texts.parsed);
    }

    @Benchmark
    public Object jsonIn(Texts texts) {
        return texts.formats.read(texts.json, Format.JSON);
    }

    @Benchmark
    public Object jacksonRead(Texts texts) throws IOException {
        return texts.mapper.readTree(texts.json);
    }

    @Benchmark
    public Object jsonOut(Texts texts) {
        return texts.formats.write(texts.document, Format.JSON);
    }

    @Benchmark
    public Object jacksonWrite(Texts texts) throws IOException {
        return texts.mapper.writeValueAsString(texts.tree);
    }
}

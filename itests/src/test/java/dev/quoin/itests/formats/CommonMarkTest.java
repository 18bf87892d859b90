package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.format.Format;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.support.Samples;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

class CommonMarkTest extends FormatCase {
    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().percentEncodeUrls(true).build();

    @Test
    void examplesRenderTheSameAfterATripThroughJson() {
        List<?> examples = (List<?>) Json.read(Samples.text("commonmark/examples.json"));
        List<String> failed = new ArrayList<>();
        for (Object each : examples) {
            String markdown = (String) ((Props) each).get("markdown");
            String written = write(through(read(markdown, Format.MARKDOWN), Format.JSON), Format.MARKDOWN);
            if (!rendering(RENDERER.render(PARSER.parse(written)))
                    .equals(rendering((String) ((Props) each).get("html")))) {
                failed.add(Json.write(List.of(markdown, written)));
            }
            assertThat(convert(written, Format.MARKDOWN, Format.MARKDOWN))
                    .as("second trip of %s", markdown)
                    .isEqualTo(written);
        }
        System.out.printf("CommonMark: %d of %d examples%n", examples.size() - failed.size(), examples.size());
        assertThat(examples.size() - failed.size())
                .as(String.join("\n", failed))
                .isGreaterThanOrEqualTo(635);
    }

    @Test
    void theSpecificationItselfSurvivesMarkdownAndHtml() {
        Document document = read(Samples.text("commonmark/spec.txt"), Format.MARKDOWN);
        assertThat(essence(through(document, Format.MARKDOWN))).containsExactlyElementsOf(essence(document));
        assertThat(essence(through(document, Format.HTML))).containsExactlyElementsOf(essence(document));
    }
}

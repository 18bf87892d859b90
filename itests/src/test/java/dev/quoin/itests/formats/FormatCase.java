package dev.quoin.itests.formats;

import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import dev.quoin.itests.support.Shapes;
import dev.quoin.itests.support.Shipped;
import dev.quoin.testkit.TestHost;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

abstract class FormatCase {
    final TestHost host = Shipped.host();

    @AfterEach
    void closeHost() {
        host.close();
    }

    Document read(String text, Format format) {
        return host.formats().read(text, format);
    }

    String write(Document document, Format format) {
        return host.formats().write(document, format);
    }

    String convert(String text, Format from, Format to) {
        return write(read(text, from), to);
    }

    Document through(Document document, Format format) {
        return read(write(document, format), format);
    }

    List<String> essence(Document document) {
        return Shapes.essence(document, host.registry().snapshot());
    }

    static Block paragraph(Node... content) {
        return Block.of("Paragraph", Element.of("paragraph", content));
    }

    /** HTML with the white space that no browser shows taken out. */
    static String rendering(String html) {
        return html.replaceAll("\\s+", " ")
                .replaceAll(" ?(</?(?:p|li|ul|ol|blockquote|pre|h\\d|hr|br|div|table|tr|td|th)\\b[^>]*>) ?", "$1")
                .strip();
    }
}

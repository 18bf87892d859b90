package dev.quoin.formats;

import dev.quoin.api.Limits;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.model.Document;
import dev.quoin.core.registry.PluginRegistry;
import dev.quoin.core.registry.Supervisor;
import dev.quoin.plugin.paragraph.ParagraphPlugin;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The formats with {@code Paragraph} alone. The test kit is built on this module, so it cannot be used here. */
abstract class FormatCase {
    private final Supervisor supervisor = new Supervisor(Limits.DEFAULT, Supervisor.DEFAULT_TIMEOUT);
    final PluginRegistry registry = new PluginRegistry(code -> Optional.empty(), supervisor);
    final Formats formats = new FormatService(registry, Limits.DEFAULT);

    @BeforeEach
    void registerParagraph() {
        registry.register(new ParagraphPlugin());
    }

    @AfterEach
    void closeSupervisor() {
        supervisor.close();
    }

    Document read(String text, Format format) {
        return formats.read(text, format);
    }

    String write(Document document, Format format) {
        return formats.write(document, format);
    }

    String convert(String text, Format from, Format to) {
        return write(read(text, from), to);
    }
}

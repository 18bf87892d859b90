package dev.quoin.api.format;

import dev.quoin.api.model.Document;
import java.io.IOException;
import java.io.InputStream;
import org.osgi.annotation.versioning.ProviderType;

/** Reads and writes documents through what the plugins declare: {@code formats.write(document, Format.HTML)}. */
@ProviderType
public interface Formats {
    /** Reads text. Types that no bundle provides come out as orphans. */
    Document read(String text, Format format);

    /** Reads a file's bytes to their end, in whatever common encoding they were saved. */
    Document read(InputStream bytes, Format format) throws IOException;

    default String write(Document document, Format format) {
        return write(document, format, WriteOptions.DEFAULT);
    }

    String write(Document document, Format format, WriteOptions options);
}

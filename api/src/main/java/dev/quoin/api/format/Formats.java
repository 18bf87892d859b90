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

    /** Reads a file's bytes to their end. It finds their encoding, and refuses them where the evidence is not clear. */
    Document read(InputStream bytes, Format format) throws IOException;

    /**
     * Reads a file's bytes in a known encoding, and refuses any that are not valid in it. A byte-order mark overrides it.
     *
     * @param encoding a label of the WHATWG Encoding Standard, such as {@code shift_jis}, or else one of Java's names
     */
    Document read(InputStream bytes, Format format, String encoding) throws IOException;

    default String write(Document document, Format format) {
        return write(document, format, WriteOptions.DEFAULT);
    }

    String write(Document document, Format format, WriteOptions options);
}

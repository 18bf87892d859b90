package dev.quoin.api.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.util.Locale;
import java.util.Objects;
import org.osgi.annotation.versioning.ConsumerType;

/** A file on its way in: {@code FileUpload.of("cat.png", "image/png", bytes)}. */
public final class FileUpload {
    /** Opens the content, each time from its start. */
    @ConsumerType
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }

    private final String name;
    private final String type;
    private final long size;
    private final Content content;

    private FileUpload(String name, String type, long size, Content content) {
        this.name = name;
        this.type = mediaType(name, type);
        this.size = size;
        this.content = content;
    }

    public static FileUpload of(String name, String type, byte[] bytes) {
        byte[] copy = bytes.clone();
        return of(name, type, copy.length, () -> new ByteArrayInputStream(copy));
    }

    public static FileUpload of(String name, String type, long size, Content content) {
        return new FileUpload(name, type, size, content);
    }

    public String name() {
        return name;
    }

    /** The media type, in lower case and without parameters. Where none was given, the name's ending decides. */
    public String type() {
        return type;
    }

    /** The size in bytes. */
    public long size() {
        return size;
    }

    public InputStream open() throws IOException {
        return content.open();
    }

    /** Tests against {@code image/png}, {@code image/*}, {@code *}, or an ending such as {@code .pdf}. */
    public boolean matches(String pattern) {
        String wanted = pattern.strip().toLowerCase(Locale.ROOT);
        if (wanted.startsWith(".")) {
            return name.toLowerCase(Locale.ROOT).endsWith(wanted);
        }
        return wanted.endsWith("*") ? type.startsWith(wanted.substring(0, wanted.indexOf('*'))) : type.equals(wanted);
    }

    private static String mediaType(String name, String declared) {
        String type = declared.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
        return type.isEmpty() || type.equals("application/octet-stream")
                ? Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(name), "application/octet-stream")
                : type;
    }
}

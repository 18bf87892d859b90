package dev.quoin.api.plugin;

import static dev.quoin.api.QuoinException.invalid;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A text file from a bundle, such as a stylesheet: {@code Resource.of(getClass(), "callout.css")}. */
public final class Resource {
    private final String name;
    private final String content;

    private Resource(String name, String content) {
        this.name = name;
        this.content = content;
    }

    /** Reads a UTF-8 file beside a class. It is read now, so a missing file fails the install and not a later page. */
    public static Resource of(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            if (in == null) {
                throw invalid("there is no file " + name + " in the package " + beside.getPackageName());
            }
            return new Resource(name, new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name, e);
        }
    }

    public String name() {
        return name;
    }

    public String content() {
        return content;
    }
}

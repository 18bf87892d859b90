package dev.quoin.api.files;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stored file. */
public final class FileReference {
    /**
     * An image's size in pixels.
     *
     * @param width from left to right
     * @param height from top to bottom
     */
    public record Dimensions(int width, int height) {}

    private final String id;
    private final String url;
    private final String name;
    private final String type;
    private final long size;
    private final @Nullable Dimensions dimensions;
    private final List<String> attachedTo;

    private FileReference(
            String id,
            String url,
            String name,
            String type,
            long size,
            @Nullable Dimensions dimensions,
            List<String> attachedTo) {
        this.attachedTo = attachedTo;
        this.id = id;
        this.url = url;
        this.name = name;
        this.type = type;
        this.size = size;
        this.dimensions = dimensions;
    }

    public static FileReference of(String id, String url, String name, String type, long size) {
        return new FileReference(id, url, name, type, size, null, List.of());
    }

    public FileReference withDimensions(Dimensions pixels) {
        return new FileReference(id, url, name, type, size, pixels, attachedTo);
    }

    public FileReference withAttachedTo(List<String> ids) {
        return new FileReference(id, url, name, type, size, dimensions, List.copyOf(ids));
    }

    public String id() {
        return id;
    }

    /** The address that a document refers to it by. */
    public String url() {
        return url;
    }

    public String name() {
        return name;
    }

    /** The media type. */
    public String type() {
        return type;
    }

    /** The size in bytes. */
    public long size() {
        return size;
    }

    public Optional<Dimensions> dimensions() {
        return Optional.ofNullable(dimensions);
    }

    /** The ids of the drops that use it, and of the documents that do in any revision. */
    public List<String> attachedTo() {
        return attachedTo;
    }
}

package dev.quoin.api.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a clipboard or a drag carries: {@code DataInsert.of("text/html", html).with("text/plain", text)}. */
public final class DataInsert {
    public static final String TEXT = "text/plain";
    public static final String HTML = "text/html";

    /** A document in the JSON format, as the editor's own copy gives it. */
    public static final String QUOIN = "application/x-quoin+json";

    public static final DataInsert EMPTY = new DataInsert(Map.of(), List.of());

    private final Map<String, String> data;
    private final List<FileUpload> files;

    private DataInsert(Map<String, String> data, List<FileUpload> files) {
        this.data = data;
        this.files = files;
    }

    public static DataInsert of(String mediaType, String content) {
        return EMPTY.with(mediaType, content);
    }

    public static DataInsert of(FileUpload... files) {
        return EMPTY.withFiles(List.of(files));
    }

    public DataInsert with(String mediaType, String content) {
        Map<String, String> all = new LinkedHashMap<>(data);
        all.put(mediaType.toLowerCase(Locale.ROOT), content);
        return new DataInsert(Collections.unmodifiableMap(all), files);
    }

    public DataInsert withFiles(List<FileUpload> newFiles) {
        return new DataInsert(data, List.copyOf(newFiles));
    }

    /** The content by media type. */
    public Map<String, String> data() {
        return data;
    }

    /** The content of one media type, unless it is absent or empty. */
    public Optional<String> get(String mediaType) {
        return Optional.ofNullable(data.get(mediaType)).filter(content -> !content.isEmpty());
    }

    public List<FileUpload> files() {
        return files;
    }
}

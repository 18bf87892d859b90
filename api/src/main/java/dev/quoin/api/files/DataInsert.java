package dev.quoin.api.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a clipboard or a drag carries: {@code DataInsert.of("text/html", html).with("text/plain", text)}. */
public final class DataInsert {
    public static final String TEXT = "text/plain";
    public static final String HTML = "text/html";

    /** A document in the JSON format, as the editor's own copy gives it. */
    public static final String QUOIN = "application/x-quoin+json";

    public static final DataInsert EMPTY = new DataInsert(Map.of(), List.of(), Action.INSERT, List.of(), null);

    /** What the person did to bring it here. */
    public enum Action {
        INSERT,
        COPY,
        CUT,
        MOVE,
        ADD,
        SORT
    }

    /**
     * Where in the application it came from.
     *
     * @param type what kind of place that is
     * @param id which one
     */
    public record Source(String type, String id) {}

    private final Map<String, String> data;
    private final List<FileUpload> files;
    private final Action action;
    private final List<String> drops;
    private final @Nullable Source source;

    private DataInsert(
            Map<String, String> data,
            List<FileUpload> files,
            Action action,
            List<String> drops,
            @Nullable Source source) {
        this.data = data;
        this.files = files;
        this.action = action;
        this.drops = drops;
        this.source = source;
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
        return new DataInsert(Collections.unmodifiableMap(all), files, action, drops, source);
    }

    public DataInsert withFiles(List<FileUpload> newFiles) {
        return new DataInsert(data, List.copyOf(newFiles), action, drops, source);
    }

    public DataInsert withoutData() {
        return new DataInsert(Map.of(), files, action, drops, source);
    }

    public DataInsert withAction(Action newAction) {
        return new DataInsert(data, files, newAction, drops, source);
    }

    public DataInsert withDrops(List<String> ids) {
        return new DataInsert(data, files, action, List.copyOf(ids), source);
    }

    public DataInsert withSource(Source newSource) {
        return new DataInsert(data, files, action, drops, newSource);
    }

    public Action action() {
        return action;
    }

    /** The ids of the drops that it carries. */
    public List<String> drops() {
        return drops;
    }

    public Optional<Source> source() {
        return Optional.ofNullable(source);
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

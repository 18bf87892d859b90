package dev.quoin.api.drops;

import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A card of content. It is immutable plain data, and outlives the bundle of its type. */
public final class Drop {
    private static final Set<String> COMMON = Set.of(
            "id",
            "type",
            "createdAt",
            "updatedAt",
            "parents",
            "markdown",
            "document",
            "tags",
            "files",
            "color",
            "duplicatedFrom",
            "deleted",
            "deletedAt",
            "plainText");

    private final Props json;

    private Drop(Props json) {
        this.json = json;
    }

    /** Reads and checks a drop's JSON, which needs {@code id}, {@code type}, {@code createdAt} and {@code updatedAt}. */
    public static Drop of(Props json) {
        var given = new Drop(json);
        if (!given.id().matches("[\\w-]{1,100}")) {
            throw new DropException.InvalidData("a drop's id must be 1 to 100 letters, digits, dashes and underscores");
        }
        if (!(Objects.requireNonNullElse(json.get("deleted"), false) instanceof Boolean deleted)) {
            throw malformed("deleted", "true or false");
        }
        return new Drop(Props.builder()
                .put("id", given.id())
                .put("type", given.type())
                .put("createdAt", given.createdAt().toString())
                .put("updatedAt", given.updatedAt().toString())
                .put(
                        "parents",
                        given.parents().stream()
                                .distinct()
                                .map(DropParent::toProps)
                                .toList())
                .put("markdown", given.markdown().orElse(null))
                .put("document", given.document().orElse(null))
                .put("tags", given.tags().stream().distinct().toList())
                .put("files", given.files().stream().distinct().toList())
                .put(
                        "color",
                        given.text("color")
                                .map(color -> ContentColor.parse(color).toString())
                                .orElse(null))
                .put("duplicatedFrom", given.duplicatedFrom().orElse(null))
                .put("deleted", deleted)
                .put(
                        "deletedAt",
                        deleted ? given.deletedAt().orElseGet(given::updatedAt).toString() : null)
                .put("plainText", given.plainText())
                .build()
                .with(given.data())
                .filter((key, value) -> value != null));
    }

    public String id() {
        return required("id");
    }

    public String type() {
        return required("type");
    }

    public Instant createdAt() {
        return instant("createdAt");
    }

    public Instant updatedAt() {
        return instant("updatedAt");
    }

    public List<DropParent> parents() {
        return list("parents").stream().map(DropParent::of).toList();
    }

    /** Its text. Where it has a {@link #document}, a change to either changes the other. */
    public Optional<String> markdown() {
        return text("markdown");
    }

    /** The id of the stored document that holds its rich text. */
    public Optional<String> document() {
        return text("document");
    }

    /** The ids of its tags. */
    public List<String> tags() {
        return ids("tags");
    }

    /** The ids of its files. */
    public List<String> files() {
        return ids("files");
    }

    public ContentColor color() {
        return text("color").map(ContentColor::parse).orElse(ContentColor.DEFAULT);
    }

    public Optional<String> duplicatedFrom() {
        return text("duplicatedFrom");
    }

    /** Whether it is in the trash. */
    public boolean deleted() {
        return Objects.equals(json.get("deleted"), true);
    }

    public Optional<Instant> deletedAt() {
        return text("deletedAt").map(present -> instant("deletedAt"));
    }

    /** What it is searched by, and what it shows while its type is gone. */
    public String plainText() {
        return text("plainText").orElse("");
    }

    /** Its type's own fields: all that have no method here. */
    public Props data() {
        return json.filter((key, value) -> !COMMON.contains(key));
    }

    /** One of its type's own fields. */
    public <T> T get(Prop<T> field) {
        return json.get(field);
    }

    /** Its JSON, where the type's own fields stand beside the common ones. */
    public Props toProps() {
        return json;
    }

    private String required(String key) {
        return text(key)
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> new DropException.InvalidData("a drop needs \"" + key + "\""));
    }

    private Optional<String> text(String key) {
        Object value = json.get(key);
        if (value != null && !(value instanceof String)) {
            throw malformed(key, "a string");
        }
        return Optional.ofNullable((String) value);
    }

    private Instant instant(String key) {
        try {
            return Instant.parse(required(key));
        } catch (DateTimeException e) {
            throw malformed(key, "a time such as 2025-01-31T09:30:00Z");
        }
    }

    private List<?> list(String key) {
        if (Objects.requireNonNullElse(json.get(key), List.of()) instanceof List<?> items) {
            return items;
        }
        throw malformed(key, "a list");
    }

    private List<String> ids(String key) {
        if (!list(key).stream().allMatch(String.class::isInstance)) {
            throw malformed(key, "a list of ids");
        }
        return list(key).stream().map(String.class::cast).toList();
    }

    private static DropException malformed(String key, String wanted) {
        return new DropException.InvalidData("a drop's \"" + key + "\" must be " + wanted);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Drop other && json.equals(other.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }

    @Override
    public String toString() {
        return "Drop" + json;
    }
}

package dev.quoin.api.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A typed key into {@link Props}: with {@code CHECKED = Prop.ofBoolean("checked", false)},
 * {@code item.get(CHECKED)} is a boolean whatever the file held. An element's declared props also give its defaults
 * and its settings form.
 *
 * @param <T> the Java type of the value
 */
public final class Prop<T> {
    /** What a value means, which decides its field in a form. Later releases may add kinds. */
    public enum Kind {
        STRING,
        TEXT,
        URL,
        COLOR,
        BOOLEAN,
        INTEGER,
        NUMBER,
        CHOICE,
        OBJECT,
        LIST
    }

    private final String name;
    private final Kind kind;
    private final T defaultValue;
    private final Function<Object, @Nullable T> decoder;
    private List<String> choices = List.of();
    private @Nullable String label;
    private String expected;
    private boolean hidden;
    private boolean startsNull;
    private boolean optional;

    private Prop(String name, Kind kind, T defaultValue, Function<Object, @Nullable T> decoder) {
        this.name = name;
        this.kind = kind;
        this.defaultValue = defaultValue;
        this.decoder = decoder;
        this.expected = "of the kind " + storedName(kind);
    }

    public static Prop<String> ofString(String name, String defaultValue) {
        return string(name, Kind.STRING, defaultValue);
    }

    /** A string of several lines. */
    public static Prop<String> ofMultiline(String name, String defaultValue) {
        return string(name, Kind.TEXT, defaultValue);
    }

    /** An address, which is null in a new element and reads as the empty string. */
    public static Prop<String> ofUrl(String name) {
        return string(name, Kind.URL, "").startsNull();
    }

    /** A CSS colour. */
    public static Prop<String> ofColor(String name, String defaultValue) {
        return string(name, Kind.COLOR, defaultValue);
    }

    public static Prop<Boolean> ofBoolean(String name, boolean defaultValue) {
        return new Prop<>(name, Kind.BOOLEAN, defaultValue, value -> value instanceof Boolean flag ? flag : null);
    }

    public static Prop<Integer> ofInt(String name, int defaultValue) {
        return new Prop<>(
                name,
                Kind.INTEGER,
                defaultValue,
                value -> value instanceof Number n ? Integer.valueOf((int) n.doubleValue()) : null);
    }

    /** A whole number from {@code min} to {@code max}. An edit that sets another is refused, and a stored one reads as the default. */
    public static Prop<Integer> ofInt(String name, int defaultValue, int min, int max) {
        Prop<Integer> prop = new Prop<>(
                name,
                Kind.INTEGER,
                defaultValue,
                value -> value instanceof Integer n && n >= min && n <= max ? n : null);
        prop.expected = "a whole number from " + min + " to " + max;
        return prop;
    }

    public static Prop<Double> ofNumber(String name, double defaultValue) {
        return new Prop<>(
                name,
                Kind.NUMBER,
                defaultValue,
                value -> value instanceof Number n ? Double.valueOf(n.doubleValue()) : null);
    }

    /** One of an enum's constants, stored in lower case with dashes: {@code DARK_BLUE} is {@code "dark-blue"}. */
    public static <E extends Enum<E>> Prop<E> ofEnum(String name, E defaultValue) {
        Map<String, E> constants = new LinkedHashMap<>();
        for (E constant : defaultValue.getDeclaringClass().getEnumConstants()) {
            constants.put(storedName(constant), constant);
        }
        Prop<E> prop = new Prop<>(
                name, Kind.CHOICE, defaultValue, value -> value instanceof String text ? constants.get(text) : null);
        prop.choices = List.copyOf(constants.keySet());
        prop.expected = "one of " + String.join(", ", prop.choices);
        return prop;
    }

    public static Prop<Props> ofObject(String name, Props defaultValue) {
        return new Prop<>(name, Kind.OBJECT, defaultValue, value -> value instanceof Props props ? props : null);
    }

    /** A list whose items are read as {@code item} reads its value. */
    public static <I> Prop<List<I>> ofList(String name, Prop<I> item, List<I> defaultValue) {
        return new Prop<>(name, Kind.LIST, List.copyOf(defaultValue), value -> {
            if (!(value instanceof List<?> stored)) {
                return null;
            }
            List<I> items = new ArrayList<>();
            for (Object each : stored) {
                items.add(Objects.requireNonNullElse(item.decode(each), item.defaultValue));
            }
            return List.copyOf(items);
        });
    }

    private static Prop<String> string(String name, Kind kind, String defaultValue) {
        return new Prop<>(name, kind, defaultValue, value -> value instanceof String text ? text : null);
    }

    /** This prop, with no field in the element's settings form. Objects and lists have none either way. */
    public Prop<T> hidden() {
        Prop<T> copy = copy();
        copy.hidden = true;
        return copy;
    }

    /** This prop with a label for its field in the element's settings form, in place of its name. */
    public Prop<T> label(String text) {
        Prop<T> copy = copy();
        copy.label = text;
        return copy;
    }

    /** This prop, left out of new elements. */
    public Prop<T> optional() {
        Prop<T> copy = copy();
        copy.optional = true;
        return copy;
    }

    /** This prop, stored as null in new elements. It still reads as its default. */
    public Prop<T> startsNull() {
        Prop<T> copy = copy();
        copy.startsNull = true;
        return copy;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** The stored forms of an enum's constants. */
    public List<String> choices() {
        return choices;
    }

    /** The label of its field, if it has one. */
    public Optional<String> label() {
        return hidden || kind == Kind.OBJECT || kind == Kind.LIST
                ? Optional.empty()
                : Optional.of(label == null ? name : label);
    }

    /** What a value must be, in words for an error: "one of left, right". */
    public String expected() {
        return expected;
    }

    public boolean isOptional() {
        return optional;
    }

    /** What a new element stores. */
    public @Nullable Object initialValue() {
        return startsNull ? null : PlainValues.copyOf(encode(defaultValue));
    }

    /** The Java value of a stored one, or null if it has none. */
    public @Nullable T decode(@Nullable Object stored) {
        return stored == null ? null : decoder.apply(stored);
    }

    /** The stored form of a Java value. */
    public Object encode(T value) {
        return stored(value);
    }

    private static Object stored(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Prop::stored).toList();
        }
        return value instanceof Enum<?> constant ? storedName(constant) : value;
    }

    private static String storedName(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Prop<T> copy() {
        var copy = new Prop<>(name, kind, defaultValue, decoder);
        copy.choices = choices;
        copy.label = label;
        copy.hidden = hidden;
        copy.expected = expected;
        copy.startsNull = startsNull;
        copy.optional = optional;
        return copy;
    }

    @Override
    public String toString() {
        return name;
    }
}

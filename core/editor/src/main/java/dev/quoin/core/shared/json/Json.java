package dev.quoin.core.shared.json;

import static dev.quoin.api.QuoinException.invalid;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.JsonTokenId;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.limits.Headroom;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON text to and from the plain values that {@link Props} holds. */
public final class Json {
    private static final int DEEPEST = 1000;
    /** Jackson's own bound lies this much further, so that {@link #checkDepth} refuses first. */
    private static final int SLACK = 4;

    private static final JsonFactory FACTORY = factory(DEEPEST);

    /** Storage wraps a value in elements, operations and events, and must read back whatever was taken in. */
    private static final JsonFactory STORED = factory(3 * DEEPEST);

    /** Its notes of source objects and of its own settings, which mean nothing to whoever wrote the JSON. */
    private static final Pattern JACKSONS_ASIDES =
            Pattern.compile("(?s)( \\((start marker|for \\w+ starting) at | \\(not recognized as one|: enable `).*");

    private Json() {}

    private static JsonFactory factory(int deepest) {
        return JsonFactory.builder()
                // Every block's id is a field name, and they would all go through the JVM's table of strings.
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .maxNestingDepth(deepest + SLACK)
                        .build())
                .streamWriteConstraints(StreamWriteConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .build())
                .build();
    }

    /** Reads what the host has written itself. */
    public static Object readStored(String text) {
        return parseStored(text, parser -> requireNonNull(value(parser)));
    }

    public static @Nullable Object read(String text) {
        return parse(text, parser -> Optional.ofNullable(value(parser))).orElse(null);
    }

    public static Props readObject(String text) {
        if (read(text) instanceof Props object) {
            return object;
        }
        throw invalid("the JSON must be an object");
    }

    public static String write(@Nullable Object value) {
        return generate(out -> write(value, out));
    }

    /** Writes an object whose members are made one at a time. */
    public static String writeMembers(int count, IntFunction<Map.Entry<String, Props>> member) {
        return generate(out -> {
            out.writeStartObject();
            for (int i = 0; i < count; i++) {
                Map.Entry<String, Props> entry = member.apply(i);
                out.writeFieldName(entry.getKey());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        });
    }

    interface Reading<R> {
        R from(JsonParser parser) throws IOException;
    }

    private interface Writing {
        void to(JsonGenerator out) throws IOException;
    }

    /** Hands over a parser that is at the first token, and puts its complaints in plain words. */
    static <R> R parse(String text, Reading<R> reading) {
        return parse(FACTORY, text, reading);
    }

    static <R> R parseStored(String text, Reading<R> reading) {
        return parse(STORED, text, reading);
    }

    private static <R> R parse(JsonFactory factory, String text, Reading<R> reading) {
        try (JsonParser parser = factory.createParser(text)) {
            if (parser.nextToken() == null) {
                throw invalid("malformed JSON: it is empty");
            }
            R result = reading.from(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more follows the end of the value");
            }
            return result;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = JACKSONS_ASIDES.matcher(e.getOriginalMessage()).replaceFirst("");
            throw invalid("malformed JSON"
                    + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()) + ": " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The value that begins at the parser's token. */
    static @Nullable Object value(JsonParser parser) throws IOException {
        return switch (parser.currentTokenId()) {
            case JsonTokenId.ID_STRING -> parser.getText();
            case JsonTokenId.ID_START_OBJECT -> object(parser);
            case JsonTokenId.ID_START_ARRAY -> list(parser);
            case JsonTokenId.ID_NUMBER_INT, JsonTokenId.ID_NUMBER_FLOAT -> parser.getNumberValue();
            case JsonTokenId.ID_TRUE, JsonTokenId.ID_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    /** The value that begins at the parser's token, in a few words. */
    static String describe(JsonParser parser) throws IOException {
        Object value = value(parser);
        return value instanceof List ? "a list" : value instanceof String ? "a string" : String.valueOf(value);
    }

    static void checkDepth(JsonParser parser) {
        if (parser.getParsingContext().getNestingDepth()
                > parser.streamReadConstraints().getMaxNestingDepth() - SLACK) {
            throw new QuoinException(
                    QuoinException.Kind.TOO_LARGE, "over the limit of " + DEEPEST + " levels of nesting in JSON");
        }
    }

    static Props object(JsonParser parser) throws IOException {
        checkDepth(parser);
        Props.Builder object = Props.builder();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            object.put(key, value(parser));
        }
        return object.build();
    }

    private static List<@Nullable Object> list(JsonParser parser) throws IOException {
        checkDepth(parser);
        List<@Nullable Object> items = new ArrayList<>(2);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser));
            Headroom.step(items.size());
        }
        return items;
    }

    private static String generate(Writing writing) {
        var text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            writing.to(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Props object) {
            out.writeStartObject();
            for (int i = 0; i < object.size(); i++) {
                out.writeFieldName(object.keyAt(i));
                write(object.valueAt(i), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }
}

package dev.quoin.core.spi;

import static dev.quoin.api.QuoinException.invalid;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Props;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** JSON text to and from the plain values that {@link Props} holds. */
public final class Json {
    private static final int DEEPEST = 1000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private Json() {}

    public static @Nullable Object read(String text) {
        List<@Nullable Object> result = new ArrayList<>();
        parse(text, parser -> result.add(value(parser, 0)));
        return result.get(0);
    }

    public static Props readObject(String text) {
        if (read(text) instanceof Props object) {
            return object;
        }
        throw invalid("the JSON must be an object");
    }

    /** Reads an object's members one at a time. Unlike {@link #readObject}, it gives each of a repeated key's values. */
    public static void readMembers(String text, BiConsumer<String, @Nullable Object> member) {
        parse(text, parser -> {
            if (!parser.isExpectedStartObjectToken()) {
                throw invalid("the JSON must be an object of blocks by id, and begins with " + parser.getText());
            }
            members(parser, 0, member);
        });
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

    private interface Step<T> {
        void run(T stream) throws IOException;
    }

    private static void parse(String text, Step<JsonParser> step) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == null) {
                throw invalid("malformed JSON: it is empty");
            }
            step.run(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more follows the end of the value");
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage().replaceAll("(?s) \\((start marker|for \\w+ starting) at .*", "");
            throw invalid("malformed JSON"
                    + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()) + ": " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Object value(JsonParser parser, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new QuoinException(
                    QuoinException.Kind.TOO_LARGE, "over the limit of " + DEEPEST + " levels of nesting in JSON");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Props.Builder object = Props.builder();
                members(parser, depth, object::put);
                yield object.build();
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>(2);
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(parser, depth + 1));
                }
                yield items;
            }
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    private static void members(JsonParser parser, int depth, BiConsumer<String, @Nullable Object> member)
            throws IOException {
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            member.accept(key, value(parser, depth + 1));
        }
    }

    private static String generate(Step<JsonGenerator> step) {
        var text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            step.run(out);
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

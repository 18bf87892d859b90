package dev.quoin.cli.assembly;

import static dev.quoin.api.QuoinException.invalid;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.quoin.api.QuoinException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Recipe} from JSON, which may have comments and trailing commas. */
public final class RecipeReader {
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final Path file;
    private final JsonParser parser;

    private RecipeReader(Path file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    public static Recipe read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw invalid(file + " is a folder, not a recipe");
        }
        // From bytes, Jackson finds the encoding: UTF-8, 16 or 32, with or without a byte-order mark.
        try (JsonParser parser = JSON.createParser(Files.readAllBytes(file))) {
            return new RecipeReader(file, parser).recipe();
        } catch (JsonProcessingException e) {
            String cause = e.getOriginalMessage()
                    .replaceFirst("(?s)( \\((start marker|for \\w+ starting) at |: enable `).*", "");
            throw invalid(place(file, e.getLocation())
                    + (cause.contains("UTF-8") ? "it is not valid UTF-8; save it as that" : cause));
        } catch (CharConversionException e) {
            throw invalid(file + ": it is not text; save it as UTF-8");
        }
    }

    private Recipe recipe() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw wrong("a recipe is a JSON object, like {\"bundles\": [\"paragraph\", \"bold\"]}");
        }
        String name = "";
        String theme = "";
        List<String> bundles = null;
        List<String> with = List.of();
        List<String> without = List.of();
        Map<String, String> options = Map.of();
        boolean server = true;
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            switch (key) {
                case "name" -> name = string("\"name\" must be a string");
                case "theme" -> theme = string("\"theme\" must be a string");
                case "bundles" -> bundles = entries(key);
                case "with" -> with = entries(key);
                case "without" -> without = entries(key);
                case "options" -> options = options();
                case "server" -> server = flag(key);
                default ->
                    throw wrong("a recipe has no \"" + key
                            + "\"; it has name, bundles, with, without, theme, options and server");
            }
        }
        if (parser.nextToken() != null) {
            throw wrong("there is more after the recipe's end");
        }
        return new Recipe(name, bundles, with, without, theme, options, server);
    }

    private String string(String complaint) throws IOException {
        if (!parser.hasToken(JsonToken.VALUE_STRING)) {
            throw wrong(complaint);
        }
        return parser.getText().strip();
    }

    private boolean flag(String key) throws IOException {
        if (!parser.hasToken(JsonToken.VALUE_TRUE) && !parser.hasToken(JsonToken.VALUE_FALSE)) {
            throw wrong("\"" + key + "\" must be true or false, without quotes");
        }
        return parser.getBooleanValue();
    }

    /** Paths are relative to the recipe, so that it works from any folder. */
    private List<String> entries(String key) throws IOException {
        String complaint = "\"" + key + "\" must be a list of strings";
        if (!parser.isExpectedStartArrayToken()) {
            throw wrong(complaint);
        }
        List<String> entries = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            String entry = string(complaint);
            entries.add(Recipe.isJar(entry) ? file.resolveSibling(entry).toString() : entry);
        }
        return entries;
    }

    private Map<String, String> options() throws IOException {
        String complaint = "\"options\" must hold an object for each type, like {\"Image\": {\"maxWidth\": 800}}";
        if (!parser.isExpectedStartObjectToken()) {
            throw wrong(complaint);
        }
        Map<String, String> options = new LinkedHashMap<>();
        for (String type = parser.nextFieldName(); type != null; type = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw wrong(complaint);
            }
            var text = new StringWriter();
            try (JsonGenerator copy = JSON.createGenerator(text)) {
                copy.copyCurrentStructure(parser);
            }
            options.put(type, text.toString());
        }
        return options;
    }

    private QuoinException wrong(String cause) {
        return invalid(place(file, parser.currentTokenLocation()) + cause);
    }

    private static String place(Path file, @Nullable JsonLocation location) {
        return file + (location == null || location.getLineNr() < 1 ? "" : ", line " + location.getLineNr()) + ": ";
    }
}

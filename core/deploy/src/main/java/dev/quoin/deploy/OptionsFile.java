package dev.quoin.deploy;

import static dev.quoin.api.QuoinException.invalid;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Extension;
import dev.quoin.api.registry.Registry;
import dev.quoin.core.spi.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lays the options in a file such as <code>{"Image": {"maxWidth": 800}}</code> over the plugins' own. */
final class OptionsFile {
    private static final Logger LOG = LoggerFactory.getLogger(OptionsFile.class);

    private record Applied(Props options, ServiceRegistration<Extension> service) {}

    private final BundleContext context;
    private final Registry registry;
    private final Path file;
    private final int ranking;
    private final Map<String, Applied> applied = new HashMap<>();
    private byte @Nullable [] seen;

    /** Of two files, the one with the higher ranking has the last word. */
    OptionsFile(BundleContext context, Registry registry, Path file, int ranking) {
        this.ranking = ranking;
        this.context = context;
        this.registry = registry;
        this.file = file;
    }

    Path path() {
        return file;
    }

    void look() throws IOException {
        byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : "{}".getBytes(UTF_8);
        if (Arrays.equals(bytes, seen)) {
            return;
        }
        seen = bytes;
        try {
            apply(parse(decode(bytes)));
        } catch (QuoinException e) {
            LOG.warn("{} is ignored, and the options stay as they were: {}", file, e.getMessage());
        }
    }

    private void apply(Map<String, Props> byType) {
        Map<String, Applied> outdated = new HashMap<>(applied);
        byType.forEach((type, options) -> {
            Applied present = applied.get(type);
            if (present != null && present.options().equals(options)) {
                outdated.remove(type);
                return;
            }
            warnOfSlips(type, options);
            applied.put(
                    type,
                    new Applied(
                            options,
                            context.registerService(
                                    Extension.class,
                                    Extension.of(type, plugin -> plugin.options(options)),
                                    FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, ranking)))));
        });
        // The old ones go last, so that no edit in between sees a plugin's defaults.
        outdated.values().forEach(old -> old.service().unregister());
        applied.keySet().retainAll(byType.keySet());
    }

    /** A plugin takes its default for a value of the wrong kind, such as a number in quotes, and says nothing. */
    private void warnOfSlips(String type, Props options) {
        Props present = registry.snapshot()
                .plugin(type)
                .map(plugin -> plugin.spec().options())
                .orElse(null);
        if (present == null) {
            LOG.warn("{} has options for \"{}\", which no running plugin provides", file, type);
            return;
        }
        options.forEach((key, value) -> {
            Object before = present.get(key);
            if (before != null && value != null && !kind(before).equals(kind(value))) {
                LOG.warn(
                        "{}: {}.{} was {} and is now {}: {}",
                        file,
                        type,
                        key,
                        kind(before),
                        kind(value),
                        Json.write(value));
            }
        });
    }

    private static String kind(Object value) {
        if (value instanceof Number) {
            return "a number";
        }
        if (value instanceof Boolean) {
            return "true or false";
        }
        return value instanceof String ? "a string" : value instanceof List ? "a list" : "an object";
    }

    void withdraw() {
        apply(Map.of());
    }

    private static Map<String, Props> parse(String text) {
        Map<String, Props> byType = new LinkedHashMap<>();
        Json.readObject(text).forEach((type, value) -> {
            if (!(value instanceof Props options)) {
                throw invalid("the options of \"" + type + "\" must be an object, not " + Json.write(value));
            }
            byType.put(type, options);
        });
        return byType;
    }

    /** JSON begins with an ASCII character, so UTF-16 shows in the first two bytes with or without its mark. */
    private static String decode(byte[] bytes) {
        int first = bytes.length < 2 ? -1 : Byte.toUnsignedInt(bytes[0]);
        Charset charset = first == 0 || first == 0xFE
                ? StandardCharsets.UTF_16BE
                : first == 0xFF || (first > 0 && bytes[1] == 0) ? StandardCharsets.UTF_16LE : UTF_8;
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException e) {
            throw invalid("it is not valid " + charset + "; save it as UTF-8");
        }
    }
}

package dev.quoin.api;

import static dev.quoin.api.QuoinException.invalid;
import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sizes past which a host refuses input. */
public final class Limits {
    /** One limit, with the setting that changes it. Later releases may add limits. */
    public enum Limit {
        DOCUMENT_BYTES("documentBytes", "bytes in a document", 50L << 20),
        BLOCKS("blocks", "blocks in a document", 500_000),
        NESTING("nesting", "levels of nesting", 200),
        HTML_NESTING("htmlNesting", "levels of nesting in HTML", 512),
        FILE_BYTES("fileBytes", "bytes in a file", 200L << 20),
        BUNDLE_BYTES("bundleBytes", "bytes in a bundle", 100L << 20);

        private final String key;
        private final String unit;
        private final long standard;

        Limit(String key, String unit, long standard) {
            this.key = key;
            this.unit = unit;
            this.standard = standard;
        }

        /** The name of the setting, such as {@code quoin.limit.blocks}. */
        public String setting() {
            return "quoin.limit." + key;
        }
    }

    public static final Limits DEFAULT = from(setting -> null);

    private final EnumMap<Limit, Long> values = new EnumMap<>(Limit.class);

    private Limits() {}

    /** Reads each limit from its {@linkplain Limit#setting() setting}; null keeps the default. */
    public static Limits from(Function<String, @Nullable String> settings) {
        var limits = new Limits();
        for (Limit limit : Limit.values()) {
            String value = settings.apply(limit.setting());
            if (value != null && !value.strip().matches("[1-9]\\d{0,17}")) {
                throw invalid(limit.setting() + " must be a positive whole number, not \"" + value + "\"");
            }
            limits.values.put(limit, value == null ? limit.standard : Long.parseLong(value.strip()));
        }
        return limits;
    }

    public long get(Limit limit) {
        return requireNonNull(values.get(limit));
    }

    /** Throws an error that names the limit if {@code amount} is past it. */
    public void check(Limit limit, long amount) {
        if (amount > get(limit)) {
            throw new QuoinException(
                    QuoinException.Kind.TOO_LARGE,
                    String.format(
                            Locale.ROOT, "over the limit of %,d %s (%s)", get(limit), limit.unit, limit.setting()));
        }
    }
}

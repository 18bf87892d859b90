package dev.quoin.plugin.common.math.source;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Colours and lengths, checked and written anew, so that nothing else reaches a style. */
public final class Values {
    public static final Pattern LENGTH =
            Pattern.compile(" {0,9}([+-]?(?:\\d{1,4}(?:\\.\\d{0,6})?|\\.\\d{1,6})) ?(em|ex|mu|pt|px|mm|cm|in)");

    private static final Map<String, String> EMS =
            Words.pairs("em 1 ex 0.431 mu 0.05556 pt,px 0.1 mm 0.2845 cm 2.845 in 7.227");
    private static final double LONGEST_EMS = 100;
    private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{3}|\\p{XDigit}{6})");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]{3,20}");
    private static final Pattern THREE_NUMBERS =
            Pattern.compile("(\\d{0,3}\\.?\\d{1,6}),(\\d{0,3}\\.?\\d{1,6}),(\\d{0,3}\\.?\\d{1,6})");

    private Values() {}

    /** A TeX length in ems. */
    public static Optional<String> length(String given) {
        Matcher length = LENGTH.matcher(given.strip());
        if (!length.matches()) {
            return Optional.empty();
        }
        double ems = Double.parseDouble(length.group(1)) * Double.parseDouble(EMS.getOrDefault(length.group(2), "1"));
        return Optional.of(String.format(Locale.ROOT, "%.3fem", Math.max(-LONGEST_EMS, Math.min(ems, LONGEST_EMS))));
    }

    /** Takes <code>{red}</code> or <code>[RGB]{255,0,0}</code>. What is no colour gives the empty string. */
    public static String color(Tokens tokens) {
        String model = tokens.option();
        String value = tokens.verbatim().replace(" ", "");
        Matcher numbers = THREE_NUMBERS.matcher(model.equals("gray") ? String.join(",", value, value, value) : value);
        if (numbers.matches()) {
            int scale = model.equals("RGB") ? 1 : 255;
            return Stream.of(numbers.group(1), numbers.group(2), numbers.group(3))
                    .map(part -> String.valueOf(Math.min(255, Math.round(scale * Double.parseDouble(part)))))
                    .collect(Collectors.joining(",", "rgb(", ")"));
        }
        Matcher hex = HEX.matcher(value);
        return hex.matches() ? "#" + hex.group(1) : NAME.matcher(value).matches() ? value : "";
    }
}

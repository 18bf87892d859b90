package dev.quoin.formats.encoding;

import dev.quoin.core.shared.encoding.Encoding;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.MBCSGroupProber;
import org.mozilla.universalchardet.prober.SBCSGroupProber;

/** Finds the encoding of text in a script other than Latin. It asks the probers, as they alone tell how sure they are. */
final class Detector {
    private static final int SAMPLE = 65_536;
    /** With fewer bytes outside ASCII, the probers are often sure and wrong. */
    private static final int FEWEST_BYTES = 10;

    private static final float LEAST_CONFIDENCE = 0.7f;

    /** Code pages that share most of their letters, so that the probers confuse them. The commoner comes first. */
    private static final List<List<String>> FAMILIES = List.of(
            List.of("WINDOWS-1251", "MACCYRILLIC"),
            List.of("KOI8-R", "KOI8-U"),
            List.of("WINDOWS-1253", "ISO-8859-7"),
            List.of("WINDOWS-1255", "ISO-8859-8"));

    /** What the wrong one of a family makes: a capital within a word, a sign before one, or a letter that few use. */
    private static final Pattern BLEMISH = Pattern.compile(
            "\\p{Ll}\\p{Lu}|[\\x80-\\x9F]|\\s[═-╬]\\s"
                    + "|[\\P{L}&&\\P{ASCII}&&[^«“„\\xA0]](?=\\p{Ll})|(?<=\\p{L})[\\p{S}&&\\P{ASCII}]|(?<!\\p{L})[ЂЃЉЊЌЋЏЅЎѓќѕџў]");

    private Detector() {}

    static Optional<String> decode(byte[] bytes) {
        int start = IntStream.range(0, bytes.length)
                .filter(i -> bytes[i] < 0)
                .findFirst()
                .orElse(0);
        byte[] sample = Arrays.copyOfRange(bytes, start, start + Math.min(bytes.length - start, SAMPLE));
        if (IntStream.range(start, bytes.length)
                        .filter(i -> bytes[i] < 0)
                        .limit(FEWEST_BYTES)
                        .count()
                < FEWEST_BYTES) {
            return Optional.empty();
        }
        return Stream.of(new MBCSGroupProber(), new SBCSGroupProber())
                .flatMap(prober -> guess(prober, sample).flatMap(name -> decodeInFamily(bytes, name)).stream())
                .findFirst();
    }

    private static Optional<String> guess(CharsetProber prober, byte[] sample) {
        prober.handleData(sample, 0, sample.length);
        return prober.getConfidence() < LEAST_CONFIDENCE
                ? Optional.empty()
                : Optional.ofNullable(prober.getCharSetName());
    }

    private static Optional<String> decodeInFamily(byte[] bytes, String name) {
        return FAMILIES.stream().filter(family -> family.contains(name)).findFirst().orElse(List.of(name)).stream()
                .map(label -> label.equals("TIS620") ? "windows-874" : label)
                .flatMap(label -> Encoding.find(label).flatMap(encoding -> encoding.tryDecode(bytes)).stream())
                .min(Comparator.comparingLong(
                        text -> BLEMISH.matcher(text).results().count()));
    }
}

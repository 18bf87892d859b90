package dev.quoin.formats.encoding;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.format.Format;
import dev.quoin.core.shared.encoding.Encoding;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns a file's bytes into text, however it was saved, and refuses where it could only guess. */
public final class Decoding {
    private static final int SAMPLE = 4096;

    /** Byte-order marks, longest first. */
    private static final List<Map.Entry<String, String>> MARKS = List.of(
            Map.entry("\u00FF\u00FE\0\0", "UTF-32LE"),
            Map.entry("\0\0\u00FE\u00FF", "UTF-32BE"),
            Map.entry("\u00EF\u00BB\u00BF", "UTF-8"),
            Map.entry("\u00FF\u00FE", "UTF-16LE"),
            Map.entry("\u00FE\u00FF", "UTF-16BE"));

    private static final Map<String, String> SIGNATURES = Map.of(
            "%PDF-",
            "a PDF",
            "PK\3\4",
            "a zip archive, such as a Word file",
            "\u0089PNG",
            "a PNG image",
            "\u00FF\u00D8\u00FF",
            "a JPEG image",
            "GIF89a",
            "a GIF image",
            "\u00D0\u00CF\u0011\u00E0",
            "an old Office file",
            "\u001F\u008B",
            "a gzip archive");

    private Decoding() {}

    public static String decode(byte[] bytes, Format format) {
        String head = head(bytes);
        // Valid UTF-8 is hardly ever anything else, and a page that was saved anew keeps its old declaration.
        return checked(marked(head)
                .map(encoding -> decodeMarked(bytes, encoding))
                .or(() -> unmarkedUtf16(head).map(charset -> new Encoding(charset.name(), charset).decode(bytes)))
                .or(() -> Encoding.UTF_8.tryDecode(bytes).map(text -> unescaped(bytes, text)))
                .orElseGet(() -> {
                    checked(head);
                    return Legacy.decode(bytes, format == Format.HTML);
                }));
    }

    /** As in a browser, only a byte-order mark counts for more than the name that is given. */
    public static String decode(byte[] bytes, Encoding given) {
        return checked(marked(head(bytes)).orElse(given).decode(bytes));
    }

    public static String withoutMark(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** The text with no byte-order mark, and with {@code \n} for every kind of line end. */
    public static String normalize(String text) {
        // Looking for a character is many times quicker than replacing it, even where there is none.
        String body = withoutMark(text);
        String lines =
                body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n');
        return lines.indexOf('\0') < 0 ? lines : lines.replace('\0', '\uFFFD');
    }

    private static String head(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1);
        SIGNATURES.forEach((signature, kind) -> {
            if (head.startsWith(signature)) {
                throw invalid("this is not text: it looks like " + kind);
            }
        });
        return head;
    }

    private static String checked(String text) {
        long sampled = Math.min(text.length(), SAMPLE);
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(c -> c < ' ' && "\t\n\r\f\u000B\u001B\u001A".indexOf(c) < 0)
                .count();
        if (controls * 50 > sampled) {
            throw invalid("this is not text: it holds binary data");
        }
        return text;
    }

    private static Optional<Encoding> marked(String head) {
        return MARKS.stream()
                .filter(mark -> head.startsWith(mark.getKey()))
                .findFirst()
                .map(mark -> new Encoding(mark.getValue(), Charset.forName(mark.getValue())));
    }

    private static String decodeMarked(byte[] bytes, Encoding encoding) {
        return encoding.tryDecode(bytes)
                .or(() -> encoding.equals(Encoding.UTF_8) ? Legacy.mostlyUtf8(bytes) : Optional.empty())
                .orElseGet(() -> encoding.decode(bytes));
    }

    /** ISO-2022-JP is all ASCII, with escapes that switch to Japanese. */
    private static String unescaped(byte[] bytes, String text) {
        return text.indexOf('\u001B') >= 0 && (text.contains("\u001B$B") || text.contains("\u001B$@"))
                ? Encoding.named("iso-2022-jp").tryDecode(bytes).orElse(text)
                : text;
    }

    /** Spaces, line ends and markup leave a zero in one half of their units, and almost none in the other. */
    private static Optional<Charset> unmarkedUtf16(String head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        boolean plausible =
                head.length() % 2 == 0 && most * 20 > head.length() && Math.min(zeros[0], zeros[1]) * 10 < most;
        return plausible
                ? Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                : Optional.empty();
    }
}

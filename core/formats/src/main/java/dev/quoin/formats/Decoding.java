package dev.quoin.formats;

import static dev.quoin.api.QuoinException.invalid;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.api.format.Format;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, however it was saved. */
final class Decoding {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern META_CHARSET =
            Pattern.compile("(?i)<meta\\s[^>]{0,200}?charset\\s*=\\s*[\"']?([\\w:.-]+)");
    private static final Pattern ACCENTED_RUN = Pattern.compile("([\\xA1-\\xFF])(?!\\1{3})[\\xA1-\\xFF]{3,}");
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

    static String decode(byte[] bytes, Format format) {
        String head = new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1);
        SIGNATURES.forEach((signature, kind) -> {
            if (head.startsWith(signature)) {
                throw invalid("this is not text: it looks like " + kind);
            }
        });
        // Valid UTF-8 is hardly ever anything else, and a page that was saved anew keeps its old declaration.
        String text = marked(head)
                .or(() -> unmarkedUtf16(head))
                .map(charset -> new String(bytes, charset))
                .or(() -> utf8(bytes))
                .or(() -> format == Format.HTML
                        ? declared(head).map(charset -> new String(bytes, charset))
                        : Optional.empty())
                .orElseGet(() -> new String(bytes, WINDOWS_1252));
        long sampled = Math.min(text.length(), SAMPLE);
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(c -> c < ' ' && "\t\n\r\f\u000B\u001B\u001A".indexOf(c) < 0)
                .count();
        if (controls * 50 > sampled) {
            throw invalid("this is not text: it holds binary data");
        }
        if (isMisread(text)
                && text.equals(new String(bytes, WINDOWS_1252))
                && declared(head).isEmpty()) {
            throw invalid("the encoding is neither Unicode nor Windows-1252: save the file as UTF-8");
        }
        return text;
    }

    static String withoutMark(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** The text with no byte-order mark, and with {@code \n} for every kind of line end. */
    static String normalize(String text) {
        // Looking for a character is many times quicker than replacing it, even where there is none.
        String body = withoutMark(text);
        String lines =
                body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n');
        return lines.indexOf('\0') < 0 ? lines : lines.replace('\0', '\uFFFD');
    }

    private static Optional<Charset> marked(String head) {
        return MARKS.stream()
                .filter(mark -> head.startsWith(mark.getKey()))
                .findFirst()
                .map(mark -> Charset.forName(mark.getValue()));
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

    /** A few stray bytes, as from a line that was pasted in, are read as Windows-1252 and do not spoil the rest. */
    private static Optional<String> utf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
            strays++;
        }
        String text = out.flip().toString();
        return strays == 0 || text.chars().filter(c -> c > 0x7F).count() >= 2L * strays
                ? Optional.of(text)
                : Optional.empty();
    }

    /** Cyrillic, Greek or Chinese read as Windows-1252 gives whole words of accented letters, which no language has. */
    private static boolean isMisread(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE * 16));
        int inRuns = ACCENTED_RUN
                .matcher(sample)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .sum();
        return inRuns * 2L > sample.chars().filter(c -> c > 0x7F).count();
    }

    private static Optional<Charset> declared(String head) {
        Matcher meta = META_CHARSET.matcher(head);
        if (!meta.find() || meta.group(1).matches("(?i)utf.*|(us-)?ascii|iso-8859-1|latin1")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(meta.group(1)));
        } catch (IllegalArgumentException e) {
            throw invalid("the page declares the unknown encoding \"" + meta.group(1) + "\": save it as UTF-8");
        }
    }
}

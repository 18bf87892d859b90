package dev.quoin.formats.encoding;

import static dev.quoin.api.QuoinException.invalid;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.api.QuoinException;
import dev.quoin.core.shared.encoding.Encoding;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;

/** Reads bytes that are not valid Unicode, by the best evidence that there is. */
final class Legacy {
    static final String ADVICE = "save the file as UTF-8, or name its encoding (--encoding, or a request's charset)";

    private Legacy() {}

    static String decode(byte[] bytes, boolean isPage) {
        Optional<Encoding> declared = isPage ? Declaration.of(bytes) : Optional.empty();
        // Templates say Latin-1 whatever is written in them, so that claim yields to clear evidence.
        if (declared.isPresent() && !declared.get().charset().equals(Western.CHARSET)) {
            return declared.get().decode(bytes);
        }
        return mostlyUtf8(bytes).orElseGet(() -> {
            var western = new Western(bytes);
            return western.text()
                    .or(() -> Detector.decode(bytes))
                    .or(() -> declared.map(encoding -> encoding.decode(bytes)))
                    .orElseThrow(() -> unclear(bytes, western));
        });
    }

    /** A few stray bytes, as from a line that was pasted in, are read as Windows-1252 and do not spoil the rest. */
    static Optional<String> mostlyUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        // The file with all of its valid UTF-8 blanked out, so that the strays can be judged alone.
        byte[] rest = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            rest[i] = bytes[i] < 0 ? (byte) ' ' : bytes[i];
        }
        int strays = 0;
        int last = -2;
        int inRuns = 0;
        while (decoder.decode(in, out, true).isError()) {
            int at = in.position();
            rest[at] = in.get();
            out.put(new String(rest, at, 1, Western.CHARSET));
            strays++;
            inRuns += (at > 0 && bytes[at - 1] < 0 && last != at - 1) ? 1 : 0;
            last = at;
        }
        String text = out.flip().toString();
        // Other encodings hold valid UTF-8 by chance, but then it touches the strays.
        boolean plausible = text.chars().filter(c -> c > 0x7F).count() >= 2L * strays
                && inRuns == 0
                && new Western(rest).text().isPresent();
        return plausible ? Optional.of(text) : Optional.empty();
    }

    private static QuoinException unclear(byte[] bytes, Western western) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer before = CharBuffer.allocate(bytes.length);
        UTF_8.newDecoder().decode(in, before, true);
        return invalid("line " + (before.flip() + ".").lines().count()
                + " is not UTF-8, and the text does not show clearly which encoding it is in"
                + western.rival().map(label -> " (perhaps " + label + ")").orElse("") + ": " + ADVICE);
    }
}

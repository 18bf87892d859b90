package dev.quoin.formats.html.markup;

import java.util.Arrays;
import java.util.StringJoiner;

/** Collects markup, and escapes text in the same pass that copies it, which a {@code StringBuilder} cannot. */
final class MarkupBuffer {
    /** The characters that have an {@link #entity}, as bits. */
    private static final long ESCAPED = 1L << '&' | 1L << '<' | 1L << '>' | 1L << '\r' | 1L << '\0';

    private static final int CHUNK = 8192;

    private final StringJoiner settled = new StringJoiner("");
    private char[] characters = new char[64];
    private int length;

    static String escape(String text) {
        var buffer = new MarkupBuffer();
        buffer.addText(text);
        return buffer.finish();
    }

    void addMarkup(String markup) {
        reserve(markup.length());
        markup.getChars(0, markup.length(), characters, length);
        length += markup.length();
    }

    void addText(String text) {
        reserve(text.length());
        char[] into = characters;
        int end = length;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((ESCAPED >>> Math.min(c, 63) & 1) == 0) {
                into[end++] = c;
            } else {
                length = end;
                addMarkup(entity(c));
                reserve(text.length() - i);
                into = characters;
                end = length;
            }
        }
        length = end;
    }

    private static String entity(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '\r' -> "&#13;";
            default -> "\uFFFD";
        };
    }

    /** Where the next character goes. It holds until {@link #settle}. */
    int position() {
        return length;
    }

    /** Doubles the line end at a position, if there is one. */
    void repeatLineEnd(int position) {
        if (position < length && characters[position] == '\n') {
            reserve(1);
            System.arraycopy(characters, position, characters, position + 1, length++ - position);
        }
    }

    /** Keeps the array small, since strings mostly take half the room. */
    void settle() {
        if (length > CHUNK) {
            settled.add(new String(characters, 0, length));
            length = 0;
        }
    }

    private void reserve(int more) {
        if (more > characters.length - length) {
            characters = Arrays.copyOf(characters, Math.max(Math.addExact(length, more), characters.length * 2));
        }
    }

    /** All that was added. Nothing can be added afterwards. */
    String finish() {
        return settled.add(new String(characters, 0, length)).toString();
    }
}

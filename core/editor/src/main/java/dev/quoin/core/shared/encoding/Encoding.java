package dev.quoin.core.shared.encoding;

import static dev.quoin.api.QuoinException.invalid;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** An encoding, under the name that it was given by. It never puts a replacement in place of bytes that it cannot read. */
public record Encoding(String label, Charset charset) {
    public static final Encoding UTF_8 = new Encoding("UTF-8", StandardCharsets.UTF_8);

    /** The encoding with a label of the WHATWG Encoding Standard, or else with one of Java's names. */
    public static Optional<Encoding> find(String label) {
        return Labels.find(label).map(charset -> new Encoding(label, charset));
    }

    public static Encoding named(String label) {
        return find(label)
                .orElseThrow(() -> invalid(
                        "unknown encoding \"" + label + "\": use a name such as utf-8, windows-1250 or shift_jis"));
    }

    /** The text, unless some of the bytes are not in this encoding. */
    public Optional<String> tryDecode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        String text = decodeUpToError(in);
        return in.hasRemaining() ? Optional.empty() : Optional.of(text);
    }

    /** The text, or a refusal that names the first line that is not in this encoding. */
    public String decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        String text = decodeUpToError(in);
        if (in.hasRemaining()) {
            throw invalid("line %d is not valid %s, at the byte 0x%02X: the text is damaged, or in another encoding"
                    .formatted((text + ".").lines().count(), label, in.get()));
        }
        return text;
    }

    private String decodeUpToError(ByteBuffer in) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer out = CharBuffer.allocate(in.remaining() * (int) Math.ceil(decoder.maxCharsPerByte()));
        while (decoder.decode(in, out, true).isError()) {
            // Windows writes the euro sign as this one byte in GBK, which the standard allows and Java does not.
            if (!charset.name().equals("GB18030") || in.get(in.position()) != (byte) 0x80) {
                return out.flip().toString();
            }
            in.get();
            out.put('€');
        }
        decoder.flush(out);
        return out.flip().toString();
    }
}

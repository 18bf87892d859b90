package dev.quoin.store.files;

import dev.quoin.api.files.FileReference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;

/** Reads an image's size from its header, without decoding it. */
final class ImageSize {
    private static final int WEBP_HEADER = 30;

    private ImageSize() {}

    /** Empty for a file that is no PNG, JPEG, GIF, BMP, TIFF or WebP image, or a damaged one. */
    static Optional<FileReference.Dimensions> of(Path file) {
        try (var in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                byte[] header = new byte[WEBP_HEADER];
                in.readFully(header);
                return webp(header);
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return size(reader.getWidth(0), reader.getHeight(0));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException | LinkageError unreadable) {
            // A JRE without its graphics libraries fails to link the JPEG reader.
            return Optional.empty();
        }
    }

    /** The JDK has no reader for WebP, whose three kinds each keep the size in a place of their own. */
    private static Optional<FileReference.Dimensions> webp(byte[] header) {
        ByteBuffer bytes = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
        return switch (new String(header, 8, 8, StandardCharsets.ISO_8859_1)) {
            case "WEBPVP8 " -> size(bytes.getShort(26) & 0x3FFF, bytes.getShort(28) & 0x3FFF);
            case "WEBPVP8L" -> size((bytes.getInt(21) & 0x3FFF) + 1, ((bytes.getInt(21) >> 14) & 0x3FFF) + 1);
            case "WEBPVP8X" -> size((bytes.getInt(24) & 0xFFFFFF) + 1, (bytes.getInt(26) >>> 8) + 1);
            default -> Optional.empty();
        };
    }

    private static Optional<FileReference.Dimensions> size(int width, int height) {
        return width > 0 && height > 0 ? Optional.of(new FileReference.Dimensions(width, height)) : Optional.empty();
    }
}

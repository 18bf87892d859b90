package dev.quoin.api.files;

import java.io.InputStream;
import org.osgi.annotation.versioning.ProviderType;

/** The host's own files. Equal content is stored once, and a file that loses its last attachment is deleted. */
@ProviderType
public interface FileStore {
    /** Reads the stream to its end, and stores it whole or not at all. */
    FileReference create(String name, String type, InputStream content);

    /** The file, or an error that names the id. */
    FileReference get(String id);

    /** The content from a byte offset on. */
    InputStream open(String id, long offset);

    /** Deletes a file, unless it is {@linkplain FileReference#attachedTo() attached} to anything. */
    void delete(String id);
}

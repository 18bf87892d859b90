package dev.quoin.api.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ProviderType;

/** Copies of all that a host stores, in a form that either database takes. */
@ProviderType
public interface Backups {
    /** Writes the state of one moment, while edits go on. The stream is left open. */
    void write(OutputStream backup) throws IOException;

    /** Takes in the whole of a backup or none of it. A host that has documents, drops, tags or files refuses. */
    void restore(InputStream backup) throws IOException;
}

package dev.quoin.api.drops;

import dev.quoin.api.files.DataInsert;
import dev.quoin.api.files.FileReference;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What a drop is made from, or what is inserted into one. */
@ProviderType
public interface DropInput {
    DataInsert insert();

    /** The insert's files, stored. A new drop has them all; a file that no drop takes is deleted again. */
    List<FileReference> files();

    /** The insert's plain text, or else its list of addresses, or else empty. */
    String text();

    /** The insert as Markdown, read from the richest form that it has, or empty. */
    String markdown();
}

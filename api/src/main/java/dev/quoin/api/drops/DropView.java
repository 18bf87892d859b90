package dev.quoin.api.drops;

import dev.quoin.api.files.FileReference;
import dev.quoin.api.html.Html;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A drop with what it takes to show it. */
@ProviderType
public interface DropView {
    Drop drop();

    /** Its files, in order. */
    List<FileReference> files();

    /** Its Markdown, drawn. Of a long text this is the beginning. */
    Html content();
}

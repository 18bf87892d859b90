package dev.quoin.api.search;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A block, a document's title or a drop that matches a query. */
@ProviderType
public interface SearchHit {
    /** What was found. Later releases may add kinds. */
    enum Kind {
        DOCUMENT,
        DROP
    }

    /**
     * A part of the snippet that matches, in UTF-16 units.
     *
     * @param start its first unit
     * @param end the unit after its last
     */
    record Match(int start, int end) {}

    Kind kind();

    /** The id of the document or drop. */
    String id();

    /** Empty for a drop, and for a match in a document's title. */
    Optional<String> blockId();

    /** The document's title, or empty for a drop. */
    String title();

    /** Plain text around the first match. */
    String snippet();

    List<Match> matches();
}

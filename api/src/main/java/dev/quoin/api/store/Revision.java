package dev.quoin.api.store;

import dev.quoin.api.model.Document;

/**
 * A document's content at one revision.
 *
 * @param number the revision
 * @param content the content
 */
public record Revision(long number, Document content) {}

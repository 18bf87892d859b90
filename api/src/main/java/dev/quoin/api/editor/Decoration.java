package dev.quoin.api.editor;

import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;

/**
 * Something drawn over a range that is no part of the document, such as a search hit. It follows its text.
 *
 * @param range what it covers
 * @param props how to draw it, for whoever does
 */
public record Decoration(Range range, Props props) {}

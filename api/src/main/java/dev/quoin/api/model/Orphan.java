package dev.quoin.api.model;

import java.util.List;

/**
 * What a block was before a missing type turned it, or a part of it, into plain text.
 *
 * @param type the block's original type
 * @param value its original elements
 */
public record Orphan(String type, List<Element> value) {
    public Orphan {
        value = List.copyOf(value);
    }
}

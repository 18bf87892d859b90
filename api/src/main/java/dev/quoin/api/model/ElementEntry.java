package dev.quoin.api.model;

/**
 * An element and where it is in its block.
 *
 * @param element the element
 * @param path its path
 */
public record ElementEntry(Element element, NodePath path) {}

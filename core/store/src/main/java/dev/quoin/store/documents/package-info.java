/**
 * Documents, their history, and those that are open. It uses {@code database}, {@code search}, {@code files} and
 * {@code cluster}.
 */
@NullMarked
package dev.quoin.store.documents;

import org.jspecify.annotations.NullMarked;

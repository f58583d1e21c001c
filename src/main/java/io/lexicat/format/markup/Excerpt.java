package io.lexicat.format.markup;

import java.util.Optional;

/**
 * The text of one document in a file of several.
 *
 * @param offset where it begins in the file's text
 * @param line the line on which it begins
 */
public record Excerpt(Optional<String> id, String text, int offset, int line) {}

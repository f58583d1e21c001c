package io.lexicat.acquire;

import java.util.List;

/**
 * An entry that a text gives evidence for.
 *
 * @param confidence from 0 to 1
 * @param occurrences how often its words stand in the text
 * @param newWord whether the lexicon has its stem under no type at all
 * @param surface its words as they stand in the example
 * @param example its likeliest occurrence, with its words in brackets
 * @param place where the example is
 */
public record NewEntry(
    List<String> stem,
    String type,
    double confidence,
    int occurrences,
    boolean newWord,
    String surface,
    String example,
    String place) {}

package io.lexicat.acquire;

import io.lexicat.hpsg.Item;
import java.util.List;

/**
 * An entry that some words of a sentence may need.
 *
 * @param item the words, and the entry's type
 * @param stems what the entry's stem may be, the likeliest first
 * @param newWord whether the lexicon has the words under no type at all
 */
public record Proposal(Item item, List<List<String>> stems, double probability, boolean newWord) {}

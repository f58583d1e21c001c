package io.lexicat.ccg.dependency;

import io.lexicat.ccg.Category;

/**
 * A predicate-argument dependency: one word fills a slot in the category of another.
 *
 * @param head the position of the word that has the slot, from 0
 * @param category that word's lexical category
 * @param slot which argument of the category, counted from 1 at the innermost
 * @param argument the position of the word that fills it, from 0
 */
public record Dependency(int head, Category category, int slot, int argument) {}

package io.lexicat.tag.tbl;

/**
 * Changes one tag into another wherever a condition holds.
 *
 * @param key the hash of the template's fillers and the old tag
 */
record Rule(int template, long key, int from, int to) {}

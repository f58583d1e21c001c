package io.lexicat.ud;

/** What the CCG analysis knows of a word: its lemma and its Penn tag. */
public record UdWord(String lemma, String pos) {}

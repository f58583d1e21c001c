package io.lexicat.ud;

/** What the CCG analysis knows of a word: its form, its lemma and its Penn tag. */
public record UdWord(String form, String lemma, String pos) {}

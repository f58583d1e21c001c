package io.lexicat.logic;

/** A relation between two nodes, which are given by their numbers in the logical form. */
public record Link(int head, Relation relation, int dependent) {}

package io.lexicat.realize;

/**
 * A word that may go into the chart.
 *
 * @param probability of its hypertag
 */
record Entry(Sign sign, Word word, double probability) {}

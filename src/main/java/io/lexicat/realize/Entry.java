package io.lexicat.realize;

import io.lexicat.realize.hypertag.Word;

/**
 * A word that may go into the chart.
 *
 * @param probability of its hypertag
 */
record Entry(Sign sign, Word word, double probability) {}

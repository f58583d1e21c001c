package io.lexicat.parse;

import java.util.List;

/**
 * The chart entries, all of one span, that a derivation may end in.
 *
 * @param isSentence false for a fragment, which the model's root features do not score
 */
record Goal(int start, int end, List<Integer> entries, boolean isSentence) {}

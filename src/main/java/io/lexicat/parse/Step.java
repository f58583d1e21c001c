package io.lexicat.parse;

import io.lexicat.ccg.Combination;
import io.lexicat.score.Labels;

/**
 * A rule applied to particular signs.
 *
 * @param label the {@link Labels label} of the children's and the result's categories
 */
record Step(Combination combination, Sign result, int label) {}

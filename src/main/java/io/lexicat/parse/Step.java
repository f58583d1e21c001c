package io.lexicat.parse;

import io.lexicat.ccg.Combination;

/**
 * A rule applied to particular signs.
 *
 * @param label the {@link Factors#label label} of the children's and the result's categories
 */
record Step(Combination combination, Sign result, int label) {}

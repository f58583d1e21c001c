package io.lexicat.tag.maxent;

import io.lexicat.learn.optimize.Optimizer;

/**
 * How to train a maximum-entropy tagger.
 *
 * @param formalism what the tags are; see {@link io.lexicat.tag.TaggerModel#formalism()}
 * @param language an ISO 639 code
 * @param features what the tagger looks at
 * @param tagCutoff a tag seen less often than this is left out of the tag set
 * @param local how the first pass is fitted
 * @param sequence how the second pass is fitted
 * @param maxWeights the most weights that each pass keeps, which bounds the model's size
 */
public record MaxentRecipe(
    String formalism,
    String language,
    FeatureSet features,
    int tagCutoff,
    Optimizer local,
    Optimizer sequence,
    int maxWeights) {}

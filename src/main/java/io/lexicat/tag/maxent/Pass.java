package io.lexicat.tag.maxent;

import io.lexicat.learn.optimize.Examples;
import io.lexicat.tag.maxent.weights.LabelRows;
import io.lexicat.tag.maxent.weights.Weights;
import java.util.function.IntPredicate;

/** One of a tagger's passes, with the features of the training sentences ready. */
interface Pass {
  LabelRows table();

  /** The training examples in the sentences whose numbers are accepted. */
  Examples examples(IntPredicate sentences);

  /** Tags a training sentence, as a model with these weights and this dictionary would. */
  Lattice tag(int sentence, Weights weights, TagDictionary dictionary);
}

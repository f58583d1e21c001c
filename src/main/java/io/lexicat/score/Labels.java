package io.lexicat.score;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;

/**
 * How a model names categories and rule instances in its {@link Factors factors}, in at most 30
 * bits. The chart asks once for each, so a label can hold whatever the model needs to look up.
 */
public interface Labels {

  /** Hashes of the categories, as the log-linear model has them. */
  Labels HASHED =
      new Labels() {
        @Override
        public int of(Category category) {
          return Factors.label(category);
        }

        @Override
        public int of(Combination step, Category child) {
          return Factors.label(step.category(), child);
        }

        @Override
        public int of(Combination step, Category left, Category right) {
          return Factors.label(step.category(), left, right);
        }
      };

  int of(Category category);

  int of(Combination step, Category child);

  int of(Combination step, Category left, Category right);
}

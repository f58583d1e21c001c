package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.learn.Hashes;
import io.lexicat.score.Labels;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that the rules can see of a phrase: its category and its {@link NormalForm form}. */
final class Sign {
  private static final int MAX_HEIGHT = 63;

  /** The sign's number in its {@link Grammar}, which depends on what was parsed before. */
  final int id;

  final Category category;
  final int form;

  /** The category's {@link Labels label}. */
  final int label;

  /** The unary steps from this sign. */
  final Step[] changes;

  /** The ids of all the signs that chains of them make. */
  final int[] descendants;

  /** A fixed order, in which a unary step's child comes before its result. */
  final long rank;

  /**
   * Two signs combine only if the left one's {@code seeks} meets the right one's {@code offers}.
   */
  final long seeks;

  final long offers;

  /** The length of the longest chain of unary steps from this sign. */
  private final int height;

  /** By the id of a left neighbour, what {@link Grammar#outcome} has noted of the pair. */
  char[] outcomes = {};

  /** The same for {@link Grammar#steps}. */
  char[] pairs = {};

  Sign(int id, Category category, int label, int form, Step[] changes, long seeks, long offers) {
    this.id = id;
    this.category = category;
    this.form = form;
    this.label = label;
    this.changes = changes;
    this.descendants =
        Stream.of(changes)
            .map(Step::result)
            .flatMapToInt(
                made -> IntStream.concat(IntStream.of(made.id), IntStream.of(made.descendants)))
            .distinct()
            .toArray();
    this.seeks = seeks;
    this.offers = offers;
    this.height = Stream.of(changes).mapToInt(step -> step.result().height + 1).max().orElse(0);
    long name = Hashes.of(category.toString()) >>> 16;
    this.rank = (long) (MAX_HEIGHT - height) << 56 | name << NormalForm.BITS | form;
  }
}

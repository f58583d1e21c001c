package io.lexicat.parse.loglinear;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import io.lexicat.learn.Hashes;
import io.lexicat.score.Factors;

/**
 * The features of a sentence's {@link Factors factors}: those of the normal-form model (Clark and
 * Curran 2004, section 3), and more on the edges of phrases and on the likeness of conjuncts.
 *
 * <p>A feature's hash is the place of its weight. So there is no table of features to load, and
 * those that only wrong parses have get weights too. Model files rely on the order of the
 * templates.
 */
final class Features {
  /** The most features of a factor. */
  static final int MOST = 48;

  private final Words words;
  private final int shift;
  private final int[] found = new int[MOST];
  private int count;

  /** Takes the number of weights, a power of two. */
  Features(Words words, int weights) {
    this.words = words;
    this.shift = Long.numberOfLeadingZeros(weights - 1);
  }

  /** Finds a factor's features for {@link #get}, and returns their number. */
  int find(long factor) {
    count = 0;
    long name = Hashes.mix(1, Factors.name(factor));
    long shape = Hashes.mix(2, Factors.shape(factor));
    int first = Factors.first(factor);
    int second = Factors.second(factor);
    int third = Factors.third(factor);
    switch (Factors.kind(factor)) {
      case NOTHING -> {}
      case WORD -> word(name, first);
      case PHRASE -> phrase(name, shape, first, second);
      case ROOT -> root(name, first);
      case CHANGE -> change(name, first, second, third);
      case BRANCH -> branch(name, shape, first, second, third);
      case LINK -> link(name, shape, first, second);
      case CONJUNCTS -> {
        branch(name, shape, first, second, third);
        conjuncts(shape, first, second, third);
      }
      case CONJUNCT_HEADS -> {
        link(name, shape, first, second);
        conjunctHeads(shape, first, second);
      }
    }
    return count;
  }

  /** The same, and copies the places of their weights into an array from {@code at} on. */
  int find(long factor, int[] places, int at) {
    System.arraycopy(found, 0, places, at, find(factor));
    return count;
  }

  /** The place of a feature's weight. */
  int get(int index) {
    return found[index];
  }

  private void word(long category, int word) {
    add(category, 0);
    add(category, words.form(word));
    add(category, words.tag(word));
  }

  private void root(long category, int head) {
    int last = words.length() - 1;
    add(category, 0);
    add(category, words.form(head));
    add(category, words.tag(head));
    add(category, words.tag(0), words.tag(last));
    add(category, bucket(last), words.verbs(0, last + 1));
  }

  private void phrase(long category, long shape, int start, int end) {
    add(category, bucket(end - start));
    add(shape, words.imbalance(start, end));
    add(category, words.tag(start - 1), words.tag(end));
    add(category, words.tag(start - 1), words.tag(start));
    add(category, words.tag(end - 1), words.tag(end));
    add(shape, words.form(start - 1));
    add(shape, words.form(end));
    add(shape, words.form(start), words.tag(end));
    add(shape, words.form(end - 1));
    add(shape, words.marks(start, end), words.conjunctions(start, end), words.wordClass(end));
  }

  private void change(long rule, int start, int head, int end) {
    add(rule, 0);
    add(rule, words.form(head));
    add(rule, words.tag(head));
    add(rule, words.tag(start - 1), words.tag(start));
    add(rule, words.form(start - 1));
    add(rule, words.tag(end), bucket(end - start));
  }

  private void branch(long rule, long shape, int start, int split, int end) {
    add(rule, words.tag(split - 1), words.tag(split));
    add(shape, bucket(split - start), bucket(end - split));
    add(shape, words.form(split - 1), words.tag(split));
    add(shape, words.tag(split - 1), words.form(split));
    add(shape, words.tag(start - 1), words.tag(split - 1), words.tag(end));
    add(shape, words.tag(start), words.tag(split), words.wordClass(end - 1));
    add(shape, words.form(start - 1), words.form(split));
  }

  private void link(long rule, long shape, int left, int right) {
    int leftForm = words.form(left);
    int rightForm = words.form(right);
    int leftTag = words.tag(left);
    int rightTag = words.tag(right);
    add(rule, 0);
    add(rule, leftTag, rightTag);
    add(shape, leftTag);
    add(shape, rightTag);
    add(shape, leftForm);
    add(shape, rightForm);
    add(shape, leftForm, rightForm);
    add(shape, leftForm, rightTag);
    add(shape, leftTag, rightForm);
    add(shape, words.stem(left), words.stem(right));
    add(shape, words.ending(left), rightForm);

    int distance = bucket(right - left);
    int verbs = words.verbs(left + 1, right);
    int marks = words.marks(left + 1, right);
    add(rule, distance);
    add(shape, distance, leftTag, rightTag);
    add(shape, distance, rightForm);
    add(shape, distance, leftForm);
    add(rule, verbs, marks);
    add(shape, verbs, words.prepositions(left + 1, right), rightForm);
    add(shape, marks, words.conjunctions(left + 1, right), rightTag);
    add(shape, leftTag, words.tag(left + 1), Hashes.mix(words.tag(right - 1), rightTag));
    add(shape, words.tag(left - 1), leftTag, Hashes.mix(rightTag, words.tag(right + 1)));

    int object = words.nextNoun(right);
    add(shape, rightForm, words.stem(object));
    add(shape, words.stem(left), rightForm, words.tag(object));
    add(shape, words.stem(left), rightForm, words.stem(object));
  }

  /** The right conjunct begins after its conjunction, and the left may end in a comma. */
  private void conjuncts(long shape, int start, int split, int end) {
    int right = split + 1;
    int leftEnd = split - start > 1 && words.marks(split - 1, split) > 0 ? split - 1 : split;
    int conjunction = words.form(split);
    int sameStart = 0;
    while (sameStart < 3
        && start + sameStart < leftEnd
        && right + sameStart < end
        && words.tag(start + sameStart) == words.tag(right + sameStart)) {
      sameStart++;
    }
    int difference = (leftEnd - start) - (end - right);
    add(shape, words.tag(start), words.tag(right));
    add(shape, words.tag(leftEnd - 1), words.tag(end - 1));
    add(shape, likeness(start, right), sameStart);
    add(shape, likeness(leftEnd - 1, end - 1));
    add(shape, likeness(start - 1, right));
    add(shape, Integer.signum(difference), bucket(Math.abs(difference)));
    add(shape, words.prepositions(start, split), words.prepositions(split, end));
    add(shape, words.verbs(start, split), words.verbs(split, end));
    add(shape, conjunction, words.conjunctions(right, end), words.marks(right, end));
    add(shape, conjunction, words.conjunctions(start, split), words.marks(start, split));
  }

  private void conjunctHeads(long shape, int left, int right) {
    add(shape, likeness(left, right));
    add(shape, words.shape(left), words.shape(right));
    add(shape, words.ending(left), words.ending(right));
    add(shape, likeness(left - 1, right - 1));
    add(shape, likeness(left + 1, right + 1));
  }

  private int likeness(int a, int b) {
    return (words.form(a) == words.form(b) ? 1 : 0)
        | (words.stem(a) == words.stem(b) ? 2 : 0)
        | (words.ending(a) == words.ending(b) ? 4 : 0)
        | (words.tag(a) == words.tag(b) ? 8 : 0)
        | (words.shape(a) == words.shape(b) ? 16 : 0);
  }

  /** Small lengths stand for themselves, and larger ones fall into ever wider classes. */
  private static int bucket(int length) {
    return length < 6
        ? length
        : length < 8 ? 6 : length < 11 ? 7 : length < 16 ? 8 : length < 25 ? 9 : 10;
  }

  private void add(long label, long value) {
    found[count] = (int) (Hashes.mix(Hashes.mix(label, count), value) >>> shift);
    count++;
  }

  private void add(long label, long first, long second) {
    add(Hashes.mix(label, first), second);
  }

  private void add(long label, long first, long second, long third) {
    add(Hashes.mix(label, first), second, third);
  }
}

package io.lexicat.tag.hmm;

import io.lexicat.learn.ngram.Katz;
import io.lexicat.learn.ngram.KatzCounts;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The model of unknown words: the chance of a word's shape given its tag, and of its ending given
 * both. It is learnt from rare words, which unknown ones resemble.
 */
final class Spellings {
  /** Whether a word has a capital first, a later capital, a digit, a hyphen, a letter. */
  private static final int SHAPES = 1 << 5;

  private static final int LONGEST_ENDING = 3;

  /** An ending must be this frequent among rare words to count. */
  private static final int COMMON = 20;

  final Katz shapes;
  final Katz endings;
  private final List<String> known;
  private final Map<String, Integer> numbers;

  /** A rare word with its tag and the tag's word class. */
  record Example(String word, int wordClass, int tag) {}

  private Spellings(List<String> known, Katz shapes, Katz endings) {
    this.known = known;
    this.numbers = numbered(known);
    this.shapes = shapes;
    this.endings = endings;
  }

  static Spellings of(List<Example> rare) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    rare.forEach(example -> endingsOf(example.word).forEach(e -> counts.merge(e, 1, Integer::sum)));
    counts.values().removeIf(count -> count < COMMON);
    List<String> known = List.copyOf(counts.keySet());
    Map<String, Integer> numbers = numbered(known);
    var shapes = new KatzCounts(SHAPES, 2);
    var endings = new KatzCounts(known.size() + 1, 3);
    for (Example example : rare) {
      int shape = shape(example.word);
      shapes.add(shape, example.wordClass, example.tag);
      endings.add(ending(example.word, numbers), shape, example.wordClass, example.tag);
    }
    return new Spellings(known, shapes.estimate(), endings.estimate());
  }

  /** A number that words share if this model cannot tell them apart. */
  int signature(String word) {
    return ending(word, numbers) * SHAPES + shape(word);
  }

  double probability(int signature, int wordClass, int tag) {
    int shape = signature % SHAPES;
    return shapes.given(wordClass, tag).probability(shape)
        * endings.given(shape, wordClass, tag).probability(signature / SHAPES);
  }

  private static Map<String, Integer> numbered(List<String> known) {
    Map<String, Integer> numbers = new HashMap<>();
    known.forEach(ending -> numbers.put(ending, numbers.size()));
    return numbers;
  }

  /** The longest known ending, or the number after the last. */
  private static int ending(String word, Map<String, Integer> numbers) {
    return endingsOf(word).stream()
        .map(numbers::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(numbers.size());
  }

  private static List<String> endingsOf(String word) {
    int[] points = word.toLowerCase(Locale.ROOT).codePoints().toArray();
    return IntStream.iterate(Math.min(LONGEST_ENDING, points.length), n -> n > 0, n -> n - 1)
        .mapToObj(n -> new String(points, points.length - n, n))
        .toList();
  }

  private static int shape(String word) {
    return (word.codePoints().limit(1).anyMatch(Character::isUpperCase) ? 1 : 0)
        + (word.codePoints().skip(1).anyMatch(Character::isUpperCase) ? 2 : 0)
        + (word.codePoints().anyMatch(Character::isDigit) ? 4 : 0)
        + (word.contains("-") ? 8 : 0)
        + (word.codePoints().anyMatch(Character::isLetter) ? 16 : 0);
  }

  void write(ModelOutput out) {
    out.writeStrings(known);
    shapes.write(out);
    endings.write(out);
  }

  static Spellings read(ModelInput in) {
    return new Spellings(in.readStrings(), Katz.read(in), Katz.read(in));
  }
}

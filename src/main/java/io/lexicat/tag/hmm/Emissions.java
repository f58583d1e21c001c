package io.lexicat.tag.hmm;

import io.lexicat.learn.ngram.Katz;
import io.lexicat.learn.ngram.KatzCounts;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;

/**
 * The probability of a word given a tag. It backs off to the tag's word class, so a known word may
 * get a tag that it was never seen with. Thread-safe.
 */
final class Emissions {
  /** A word seen no more often than this teaches the model of unknown words. */
  private static final int RARE = 2;

  /** Any word may have one of so many most frequent tags; rarer tags go to their own words. */
  private static final int OPEN_TAGS = 400;

  private static final int MAX_CANDIDATES = 60;

  /** A candidate is within this factor of the likeliest tag of the word alone. */
  private static final double BEAM = 1e-4;

  final Vocabulary vocabulary;
  final Katz words;
  final Spellings spellings;
  private final Katz priors;
  private final int[] classes;

  /** By a word's number, or for an unknown word by the complement of its signature. */
  private final ConcurrentMap<Integer, PossibleTags> candidates = new ConcurrentHashMap<>();

  private Emissions(
      Vocabulary vocabulary, Katz words, Spellings spellings, Katz priors, int[] classes) {
    this.vocabulary = vocabulary;
    this.words = words;
    this.spellings = spellings;
    this.priors = priors;
    this.classes = classes;
  }

  /** Takes each tag's word class. Tags are numbered from the most frequent. */
  static Emissions of(List<List<String>> sentences, List<int[]> gold, int[] classes) {
    Vocabulary vocabulary = Vocabulary.of(sentences, gold);
    var words = new KatzCounts(vocabulary.unknown() + 1, 2);
    var priors = new KatzCounts(classes.length, 0);
    List<Spellings.Example> rare = new ArrayList<>();
    for (int s = 0; s < sentences.size(); s++) {
      for (int i = 0; i < gold.get(s).length; i++) {
        int tag = gold.get(s)[i];
        int word = vocabulary.number(sentences.get(s).get(i));
        words.add(word, classes[tag], tag);
        priors.add(tag);
        if (vocabulary.count(word) == 1) {
          // A tag is as likely to meet a new word as it was to meet one that never came again.
          words.add(vocabulary.unknown(), classes[tag], tag);
        }
        if (vocabulary.count(word) <= RARE) {
          rare.add(
              new Spellings.Example(Spelling.plain(sentences.get(s).get(i)), classes[tag], tag));
        }
      }
    }
    return new Emissions(
        vocabulary, words.estimate(), Spellings.of(rare), priors.estimate(), classes);
  }

  PossibleTags candidates(String text) {
    int word = vocabulary.number(text);
    int key = word == vocabulary.unknown() ? ~spellings.signature(Spelling.plain(text)) : word;
    return candidates.computeIfAbsent(key, k -> find(word, k));
  }

  private PossibleTags find(int word, int key) {
    record Scored(int tag, double likelihood, double joint) {}
    Katz.Distribution prior = priors.given();
    List<Scored> all = new ArrayList<>();
    IntStream.concat(
            IntStream.range(0, Math.min(OPEN_TAGS, classes.length)),
            Arrays.stream(vocabulary.tags(word)))
        .distinct()
        .forEach(
            tag -> {
              double likelihood =
                  words.given(classes[tag], tag).probability(word)
                      * (key < 0 ? spellings.probability(~key, classes[tag], tag) : 1);
              all.add(new Scored(tag, likelihood, likelihood * prior.probability(tag)));
            });
    all.sort(Comparator.comparingDouble(Scored::joint).reversed());
    List<Scored> kept =
        all.stream()
            .filter(one -> one.joint >= BEAM * all.get(0).joint)
            .limit(MAX_CANDIDATES)
            .toList();
    return new PossibleTags(
        kept.stream().mapToInt(Scored::tag).toArray(),
        kept.stream().mapToDouble(Scored::likelihood).toArray());
  }

  void write(ModelOutput out) {
    out.writeInts(classes);
    vocabulary.write(out);
    words.write(out);
    spellings.write(out);
    priors.write(out);
  }

  static Emissions read(ModelInput in, int tagCount) {
    int[] classes = in.readInts();
    in.require(classes.length == tagCount, "number of word classes");
    return new Emissions(
        Vocabulary.read(in, tagCount), Katz.read(in), Spellings.read(in), Katz.read(in), classes);
  }
}

package io.lexicat.parse;

import io.lexicat.base.LexicatException;
import io.lexicat.ccg.Category;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The categories that the words of a sentence may have at each level. */
final class Candidates {
  static final Candidates NONE = new Candidates(List.of());

  private final List<List<Candidate>> words;
  private final int openingMarks;

  Candidates(List<List<Candidate>> words) {
    this(words, openingMarks(words.size(), words::get));
  }

  private Candidates(List<List<Candidate>> words, int openingMarks) {
    this.words = words;
    this.openingMarks = openingMarks;
  }

  static Candidates of(List<TagChoices> supertags, List<Level> levels) {
    return upTo(levels.size() - 1, supertags, levels);
  }

  /** The same without those of the levels after one, which most sentences never need. */
  static Candidates upTo(int level, List<TagChoices> supertags, List<Level> levels) {
    List<Level> first = levels.subList(0, level + 1);
    List<List<Candidate>> words = new ArrayList<>(supertags.size());
    for (TagChoices choices : supertags) {
      words.add(ofWord(choices, first));
    }
    return new Candidates(
        words, openingMarks(words.size(), word -> ofWord(supertags.get(word), levels)));
  }

  private static int openingMarks(int length, IntFunction<List<Candidate>> words) {
    int marks = 0;
    while (marks < length
        && words.apply(marks).stream().anyMatch(c -> c.category().isPunctuation())) {
      marks++;
    }
    return marks;
  }

  /** The tags that are {@code inDictionary(k).within(beta)} at some level. */
  static List<Candidate> ofWord(TagChoices choices, List<Level> levels) {
    List<ScoredTag> tags = choices.tags();
    int[] firstLevel = new int[tags.size()];
    Arrays.fill(firstLevel, -1);
    for (int level = levels.size() - 1; level >= 0; level--) {
      admit(tags, levels.get(level), level, firstLevel);
    }
    int least = Candidate.surprisalOf(tags.get(0).probability());
    List<Candidate> candidates = new ArrayList<>(4);
    for (int i = 0; i < tags.size(); i++) {
      if (firstLevel[i] >= 0) {
        int surprisal = i == 0 ? least : Candidate.surprisalOf(tags.get(i).probability());
        candidates.add(
            new Candidate(
                category(tags.get(i)), surprisal, Math.max(0, surprisal - least), firstLevel[i]));
      }
    }
    return candidates;
  }

  private static void admit(List<ScoredTag> tags, Level level, int number, int[] firstLevel) {
    int best = 0;
    while (best < tags.size() && tags.get(best).dictionaryLevel() > level.dictionaryCutoff()) {
      best++;
    }
    boolean allowsNone = best == tags.size();
    best = allowsNone ? 0 : best;
    firstLevel[best] = number;
    double least = level.beta() * tags.get(best).probability();
    for (int i = best + 1; i < tags.size() && tags.get(i).probability() >= least; i++) {
      if (allowsNone || tags.get(i).dictionaryLevel() <= level.dictionaryCutoff()) {
        firstLevel[i] = number;
      }
    }
  }

  static Category category(ScoredTag tag) {
    try {
      return Category.parse(tag.label());
    } catch (IllegalArgumentException e) {
      throw new LexicatException(
          "a supertag is not a CCG category ("
              + e.getMessage()
              + "); give categories in CCGbank's spelling, such as (S[dcl]\\NP)/NP",
          e);
    }
  }

  int length() {
    return words.size();
  }

  /** A word's candidates at every level, the likeliest first. */
  List<Candidate> at(int word) {
    return words.get(word);
  }

  /** The most that a choice of categories at a level can cost. */
  int cost(int level) {
    int total = 0;
    for (List<Candidate> word : words) {
      int most = 0;
      for (Candidate candidate : word) {
        most = candidate.level() <= level ? Math.max(most, candidate.cost()) : most;
      }
      total += most;
    }
    return total;
  }

  Stream<Candidate> all() {
    return words.stream().flatMap(List::stream);
  }

  /** The {@link NormalForm form} of a word with this category. */
  int form(int word, Category category) {
    return word < openingMarks && category.isPunctuation()
        ? NormalForm.OPENS_SENTENCE
        : NormalForm.PLAIN;
  }
}

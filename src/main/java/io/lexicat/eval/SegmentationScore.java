package io.lexicat.eval;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.format.document.InputDocument;
import io.lexicat.text.Segmenter;
import io.lexicat.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How well a segmenter finds gold tokens and sentences.
 *
 * @param tokens tokens with both offsets right, found inside the gold sentences
 * @param unhyphenatedTokens the same over sentences without a hyphen, since treebanks disagree on
 *     whether to cut a word at one
 * @param boundaries the ends of sentences, found in running text
 */
public record SegmentationScore(Matches tokens, Matches unhyphenatedTokens, Matches boundaries) {
  public static final SegmentationScore NONE =
      new SegmentationScore(Matches.NONE, Matches.NONE, Matches.NONE);

  /** How many items are right, of those found and those in the gold standard. */
  public record Matches(int right, int found, int gold) {
    static final Matches NONE = new Matches(0, 0, 0);

    static <T> Matches of(List<T> found, List<T> gold) {
      Set<T> right = new HashSet<>(found);
      right.retainAll(new HashSet<>(gold));
      return new Matches(right.size(), found.size(), gold.size());
    }

    Matches plus(Matches other) {
      return new Matches(right + other.right, found + other.found, gold + other.gold);
    }

    public double precision() {
      return (double) right / Math.max(1, found);
    }

    public double recall() {
      return (double) right / Math.max(1, gold);
    }

    public double f1() {
      return 2.0 * right / Math.max(1, found + gold);
    }
  }

  /** Scores against the gold tokens of each sentence of a text. */
  public static SegmentationScore of(Segmenter segmenter, String text, List<List<Span>> gold) {
    Matches tokens = Matches.NONE;
    Matches unhyphenated = Matches.NONE;
    for (List<Span> sentence : gold) {
      Span span = new Span(sentence.get(0).begin(), end(sentence));
      Matches matches = Matches.of(segmenter.tokenize(text, span), sentence);
      tokens = tokens.plus(matches);
      if (span.of(text).indexOf('-') < 0) {
        unhyphenated = unhyphenated.plus(matches);
      }
    }
    return new SegmentationScore(
        tokens, unhyphenated, Matches.of(ends(segmenter.segment(text)), ends(gold)));
  }

  /**
   * Scores against a CoNLL-U file, with the sentences of each paragraph run together on one line.
   */
  public static SegmentationScore of(Segmenter segmenter, InputDocument gold) {
    return of(
        segmenter,
        gold.text().replaceAll("(?<!\n)\n(?!\n)", " "),
        gold.sentences().stream()
            .map(AnalysedSentence::tokens)
            .map(tokens -> tokens.stream().map(AnalysedToken::span).toList())
            .toList());
  }

  public SegmentationScore plus(SegmentationScore other) {
    return new SegmentationScore(
        tokens.plus(other.tokens),
        unhyphenatedTokens.plus(other.unhyphenatedTokens),
        boundaries.plus(other.boundaries));
  }

  private static List<Integer> ends(List<List<Span>> sentences) {
    return sentences.stream().map(SegmentationScore::end).toList();
  }

  private static int end(List<Span> sentence) {
    return sentence.get(sentence.size() - 1).end();
  }
}

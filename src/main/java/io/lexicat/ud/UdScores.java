package io.lexicat.ud;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a network says of a sentence, as log probabilities with a row for each word. Only the
 * relations need to be normalized.
 *
 * @param attachments of being the root, and then of hanging from each word
 * @param relations of each relation, given each word's head from 1
 */
public record UdScores(
    Labels labels,
    List<float[]> upos,
    List<float[]> features,
    List<float[]> attachments,
    Function<List<Integer>, List<float[]>> relations) {

  /** The names of the columns of those rows, and the relations without their subtypes. */
  public record Labels(
      List<String> upos, List<String> features, List<String> relations, List<String> universals) {
    public Labels(List<String> upos, List<String> features, List<String> relations) {
      this(
          upos,
          features,
          relations,
          relations.stream().map(label -> new UdTree.Edge(0, label).universal()).toList());
    }
  }

  /**
   * The scores of tokens that may hold several words, as <i>didn't</i> does. A token stands for the
   * word that most likely hangs from outside it, and takes the dependents of all.
   *
   * @param starts each token's first word, and then the number of words. Each token has a word
   */
  public UdScores ofTokens(List<Integer> starts) {
    int size = starts.size() - 1;
    List<Integer> leads =
        IntStream.range(0, size)
            .mapToObj(token -> lead(starts.get(token), starts.get(token + 1)))
            .toList();
    List<float[]> merged = new ArrayList<>();
    for (int word : leads) {
      float[] row = new float[size + 1];
      row[0] = attachments.get(word)[0];
      for (int token = 0; token < size; token++) {
        row[token + 1] =
            attachments.get(word)[best(word, starts.get(token), starts.get(token + 1))];
      }
      merged.add(row);
    }
    return new UdScores(
        labels,
        leads.stream().map(upos::get).toList(),
        leads.stream().map(features::get).toList(),
        merged,
        heads -> {
          List<Integer> ofWords = new ArrayList<>(Collections.nCopies(attachments.size(), 0));
          for (int token = 0; token < size; token++) {
            int head = heads.get(token);
            ofWords.set(
                leads.get(token),
                head == 0 ? 0 : best(leads.get(token), starts.get(head - 1), starts.get(head)));
          }
          return leads.stream().map(relations.apply(ofWords)::get).toList();
        });
  }

  /** The first of some words whose likeliest head is none of them. */
  private int lead(int start, int end) {
    return IntStream.range(start, end)
        .filter(
            word ->
                end - start == 1 || !isWithin(best(word, -1, attachments.size()) - 1, start, end))
        .findFirst()
        .orElse(start);
  }

  private static boolean isWithin(int word, int start, int end) {
    return word >= start && word < end;
  }

  /** A word's likeliest head among some words, from 1. The word before the first is the root. */
  private int best(int word, int start, int end) {
    float[] row = attachments.get(word);
    return IntStream.rangeClosed(start + 1, end)
        .reduce((a, b) -> row[b] > row[a] ? b : a)
        .orElseThrow();
  }
}

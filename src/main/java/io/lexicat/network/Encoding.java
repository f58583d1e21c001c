package io.lexicat.network;

import io.lexicat.network.Attachments.Products;
import io.lexicat.score.Scorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A sentence that a network has read, from which each head's answers follow cheaply. */
public final class Encoding {

  private final Network network;
  private final List<String> words;

  /** A row for the sentence's start, one for each word, and one for its end. */
  private final Matrix vectors;

  Encoding(Network network, List<String> words, Matrix vectors) {
    this.words = words;
    this.network = network;
    this.vectors = vectors;
  }

  /** For each word, the log probability of each of a head's {@link Network#labels labels}. */
  public List<float[]> logProbabilities(String name) {
    List<float[]> rows = labelScores(name);
    rows.forEach(row -> Matrix.normalize(row, 0, row.length));
    return rows;
  }

  /** The same before they are normalized, which is enough to choose among one word's labels. */
  public List<float[]> labelScores(String name) {
    Matrix scores = scores(name);
    List<float[]> rows = new ArrayList<>(words.size());
    for (int place = 1; place <= words.size(); place++) {
      rows.add(
          Arrays.copyOfRange(
              scores.values(), scores.start(place), scores.start(place) + scores.width()));
    }
    return rows;
  }

  /** For each word, the probability of each of a head's labels. */
  public List<double[]> probabilities(String name) {
    Matrix scores = scores(name);
    List<double[]> rows = new ArrayList<>(words.size());
    for (int place = 1; place <= words.size(); place++) {
      rows.add(scores.softmax(place));
    }
    return rows;
  }

  /** Reads each word's labels whose probability is within a factor β of its best one's. */
  public LikelyLabels likely(String name, double beta) {
    return new LikelyLabels(scores(name), beta);
  }

  private Matrix scores(String name) {
    Head head = network.head(name);
    return head.counts().scores(words, head.apply(vectors), head.labels().size());
  }

  /** The place of the highest score. */
  public static int best(float[] scores) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return best;
  }

  public int length() {
    return words.size();
  }

  /**
   * For each word, the log probability that it is the root, and then that it hangs from each word,
   * by one of the heads that attach words.
   */
  public List<float[]> attachments(String name) {
    Head head = network.head(name);
    int[] starts = IntStream.rangeClosed(0, words.size()).toArray();
    Attachments attachments =
        network.encoder instanceof RecurrentEncoder student && name.equals(HeadNames.ATTACHMENTS)
            ? attachments(student, rows(student, 0, words.size()), starts)
            : new Attachments(Products.of(head.apply(vectors)), head.distances(), starts);
    return IntStream.range(0, words.size()).mapToObj(attachments::of).toList();
  }

  /** Gives one word's scores by such a head, which are not normalized. */
  public IntFunction<float[]> attachmentScores(String name) {
    Head head = network.head(name);
    Products products = Products.of(head.apply(vectors));
    return word -> {
      float[] scores = new float[words.size() + 1];
      for (int place = 0; place < scores.length; place++) {
        scores[place] = Attachments.score(products, head.distances().values(), word + 1, place);
      }
      return scores;
    };
  }

  /**
   * For each word, the log probability of each relation of Universal Dependencies. The word gives
   * one half of a score, and its head the other.
   *
   * @param heads each word's, from 1, or 0 for the root
   */
  public List<float[]> relations(List<Integer> heads) {
    Matrix outputs = network.head(HeadNames.UD_RELATIONS).apply(vectors);
    int labels = outputs.width() / 2;
    List<float[]> relations = new ArrayList<>();
    for (int word = 0; word < words.size(); word++) {
      float[] scores = new float[labels];
      for (int label = 0; label < labels; label++) {
        scores[label] = outputs.get(word + 1, label) + outputs.get(heads.get(word), labels + label);
      }
      Matrix.normalize(scores, 0, labels);
      relations.add(scores);
    }
    return relations;
  }

  /**
   * Scores derivations over the sentence's tokens.
   *
   * @param starts for each token, the place of its first word; then the number of words. They
   *     differ where a token such as <i>we're</i> was read as two words.
   * @param endsInStop whether the sentence ends as a whole sentence does
   */
  public Scorer.Source scorers(List<Integer> starts, boolean endsInStop) {
    int[] all = new int[starts.size()];
    Arrays.setAll(all, starts::get);
    if (network.encoder instanceof RecurrentEncoder student) {
      return (start, end) ->
          scorer(
              student,
              Arrays.copyOfRange(all, start, end + 1),
              endsInStop && end + 1 == all.length);
    }
    NetworkGrammar grammar = network.grammar();
    Head attachments = network.head(HeadNames.ATTACHMENTS);
    Products arcs = Products.of(attachments.apply(vectors));
    Matrix spans = network.head(HeadNames.SPANS).apply(vectors);
    return (start, end) -> {
      int[] piece = Arrays.copyOfRange(all, start, end + 1);
      return new NetworkScorer(
          grammar,
          new Attachments(arcs, attachments.distances(), piece),
          new Spans(grammar.spans(), spans, piece),
          endsInStop && end + 1 == starts.size());
    };
  }

  private Scorer scorer(RecurrentEncoder student, int[] starts, boolean endsInStop) {
    int first = starts[0];
    Matrix rows = rows(student, first, starts[starts.length - 1]);
    Arrays.setAll(starts, token -> starts[token] - first);
    NetworkGrammar grammar = network.grammar();
    return new StudentScorer(
        grammar.weights(),
        attachments(student, rows, starts),
        new Spans(grammar.spans(), network.head(HeadNames.SPANS).apply(rows), starts),
        endsInStop);
  }

  /** A student reads a piece of a long sentence again, as a sentence of its own. */
  private Matrix rows(RecurrentEncoder student, int start, int end) {
    return end - start == words.size() && vectors.width() > student.columns
        ? vectors
        : student.pass(words.subList(start, end));
  }

  private Attachments attachments(RecurrentEncoder student, Matrix rows, int[] starts) {
    Matrix products = rows.columns(student.columns, rows.rows());
    return new Attachments(products::get, network.head(HeadNames.ATTACHMENTS).distances(), starts);
  }
}

package io.lexicat.tag.hmm;

import io.lexicat.learn.Hashes;
import io.lexicat.learn.ngram.Katz;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Scores each candidate tag of a sentence by the best path through it, for any context. The best
 * tags form the Viterbi path, and the others rank as in n-best tagging. Paths that reach the same
 * state are merged, and a beam drops the unlikely states.
 *
 * @param beam a state is kept if it is within this factor of the best one
 * @param maxStates the most states that are kept at a word
 */
record Decoder(double beam, int maxStates) {
  /** A hidden Markov model over one sentence. */
  interface Generator {
    int length();

    int[] start();

    /** A word's candidate tags with the probability of the word given each. */
    PossibleTags candidates(int word);

    Katz.Distribution transitions(int[] state);

    int[] next(int[] state, int word, int tag);

    /** The outcome that ends a sentence. */
    int end();
  }

  private static final class State {
    final int[] items;
    double forward;
    double backward;

    State(int[] items) {
      this.items = items;
    }
  }

  private record Arc(State from, State to, int candidate, double weight) {}

  /** For each word, the score of each candidate. A word's scores sum to one. */
  double[][] decode(Generator generator) {
    List<State> states = List.of(new State(generator.start()));
    states.get(0).forward = 1;
    List<List<Arc>> arcs = new ArrayList<>();
    for (int word = 0; word < generator.length(); word++) {
      arcs.add(new ArrayList<>());
      states = step(generator, word, states, arcs.get(word));
    }
    states.forEach(s -> s.backward = generator.transitions(s.items).probability(generator.end()));
    double[][] scores = new double[generator.length()][];
    for (int word = generator.length() - 1; word >= 0; word--) {
      scores[word] = stepBack(arcs.get(word), generator.candidates(word).size());
    }
    return scores;
  }

  private List<State> step(Generator generator, int word, List<State> states, List<Arc> arcs) {
    PossibleTags candidates = generator.candidates(word);
    Map<Long, State> reached = new LinkedHashMap<>();
    double best = 0;
    for (State from : states) {
      Katz.Distribution transitions = generator.transitions(from.items);
      for (int c = 0; c < candidates.size(); c++) {
        double weight = transitions.probability(candidates.tag(c)) * candidates.likelihood(c);
        if (from.forward * weight >= beam * best) {
          int[] items = generator.next(from.items, word, candidates.tag(c));
          State to = reached.computeIfAbsent(key(items), key -> new State(items));
          to.forward = Math.max(to.forward, from.forward * weight);
          best = Math.max(best, to.forward);
          arcs.add(new Arc(from, to, c, weight));
        }
      }
    }
    double scale = 1 / best;
    reached.values().forEach(state -> state.forward *= scale);
    return reached.values().stream()
        .filter(state -> state.forward >= beam)
        .sorted(Comparator.comparingDouble(state -> -state.forward))
        .limit(maxStates)
        .toList();
  }

  /** A state that the beam dropped has no way on, so its arcs count for nothing. */
  private double[] stepBack(List<Arc> arcs, int width) {
    double[] scores = new double[width];
    for (Arc arc : arcs) {
      scores[arc.candidate] =
          Math.max(scores[arc.candidate], arc.from.forward * arc.weight * arc.to.backward);
    }
    double scale = 1 / Arrays.stream(scores).sum();
    for (Arc arc : arcs) {
      arc.from.backward = Math.max(arc.from.backward, scale * arc.weight * arc.to.backward);
    }
    return Arrays.stream(scores).map(score -> score * scale).toArray();
  }

  private static long key(int[] items) {
    long key = 0;
    for (int item : items) {
      key = Hashes.mix(key, item);
    }
    return key;
  }
}

package io.lexicat.parse;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.parse.forest.Parse;
import io.lexicat.tag.TagChoices;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Cuts a sentence that is too long for a chart into pieces that are parsed one by one. */
final class LongSentences {
  /** Such a sentence is mostly a list or a table, which fills a chart at every level. */
  private static final int LONGEST = 40;

  /** The marks to cut after, the best first. */
  private static final List<String> MARKS = List.of(".", ";", ":", ",");

  private LongSentences() {}

  /** Where the piece that begins at {@code start} ends. */
  static int end(List<TagChoices> supertags, int start) {
    int furthest = Math.min(supertags.size(), start + LONGEST);
    for (String mark : MARKS) {
      boolean endsSentence = mark.equals(".");
      for (int i = 0; i < furthest - start; i++) {
        // The nearest full stop, but the furthest of any lesser mark.
        int end = endsSentence ? start + i + 1 : furthest - i;
        if (supertags.get(end - 1).best().label().equals(mark)
            && (endsSentence || furthest < supertags.size())) {
          return end;
        }
      }
    }
    return furthest;
  }

  /** A piece's parse, with the positions that its words have in the sentence. */
  static Parse shifted(Parse parse, int start) {
    Map<Dependency, Double> probabilities = new LinkedHashMap<>();
    parse
        .probabilities()
        .forEach(
            (d, probability) ->
                probabilities.put(
                    new Dependency(d.head() + start, d.category(), d.slot(), d.argument() + start),
                    probability));
    return new Parse(shifted(parse.derivation(), start), parse.score(), probabilities);
  }

  private static Derivation shifted(Derivation node, int start) {
    if (node instanceof Derivation.Binary step) {
      return new Derivation.Binary(
          step.category(),
          step.rule(),
          step.headIsLeft(),
          shifted(step.left(), start),
          shifted(step.right(), start));
    }
    if (node instanceof Derivation.Unary step) {
      return new Derivation.Unary(step.category(), step.rule(), shifted(step.child(), start));
    }
    return new Derivation.Leaf(node.category(), node.head().index() + start);
  }
}

package io.lexicat.eval;

import io.lexicat.format.document.UdSentence;
import io.lexicat.ud.UdTree;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Scores Universal Dependencies on gold tokens, as the CoNLL 2018 shared task does. Punctuation
 * counts.
 */
public final class UdScore {
  /** The task scores only these features. */
  private static final Set<String> UNIVERSAL =
      Set.of(
          "PronType",
          "NumType",
          "Poss",
          "Reflex",
          "Foreign",
          "Abbr",
          "Gender",
          "Animacy",
          "Number",
          "Case",
          "Definite",
          "Degree",
          "VerbForm",
          "Mood",
          "Tense",
          "Aspect",
          "Voice",
          "Evident",
          "Polarity",
          "Person",
          "Polite");

  private long words;
  private long tags;
  private long features;
  private long lemmas;
  private long heads;
  private long relations;

  public void add(UdSentence gold, UdTree found, List<String> foundLemmas) {
    for (int i = 0; i < gold.words().size(); i++) {
      UdSentence.Word right = gold.words().get(i);
      UdTree.Word word = found.words().get(i);
      boolean attached = right.head() == word.basic().head();
      words++;
      tags += right.upos().equals(word.upos()) ? 1 : 0;
      features += universal(right.features()).equals(universal(word.features())) ? 1 : 0;
      lemmas += right.lemma().equals("_") || right.lemma().equals(foundLemmas.get(i)) ? 1 : 0;
      heads += attached ? 1 : 0;
      relations +=
          attached
                  && new UdTree.Edge(0, right.relation())
                      .universal()
                      .equals(word.basic().universal())
              ? 1
              : 0;
    }
  }

  private static List<String> universal(String features) {
    return Stream.of(features.split("\\|"))
        .filter(pair -> UNIVERSAL.contains(pair.replaceFirst("=.*", "")))
        .sorted()
        .toList();
  }

  public String summary() {
    return row("UPOS", tags)
        + row("features", features)
        + row("lemmas", lemmas)
        + row("UAS", heads)
        + row("LAS", relations);
  }

  private String row(String name, long right) {
    return String.format(
        Locale.ROOT, "%-9s %6.2f of %d\n", name, new Share(right, words).percent(), words);
  }
}

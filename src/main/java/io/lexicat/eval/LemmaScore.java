package io.lexicat.eval;

import io.lexicat.analysis.AnalysedToken;
import io.lexicat.text.Lemmatizer;
import java.util.List;
import java.util.Set;

/**
 * How well a lemmatizer finds gold lemmas from gold POS tags.
 *
 * @param words the words that have a gold lemma and tag
 * @param exact those whose lemma is right, capitals included
 * @param ignoringCase those whose lemma is right but for capitals
 */
public record LemmaScore(int words, int exact, int ignoringCase) {
  private static final Set<String> INFLECTED =
      Set.of("NNS", "VBD", "VBG", "VBN", "VBZ", "JJR", "JJS", "RBR", "RBS");

  public static LemmaScore of(Lemmatizer lemmatizer, List<AnalysedToken> gold) {
    int words = 0;
    int exact = 0;
    int ignoringCase = 0;
    for (AnalysedToken token : gold) {
      if (token.bestPos().isPresent() && token.lemma().isPresent()) {
        String lemma = lemmatizer.lemma(token.word(), token.bestPos().get());
        words++;
        exact += lemma.equals(token.lemma().get()) ? 1 : 0;
        ignoringCase += lemma.equalsIgnoreCase(token.lemma().get()) ? 1 : 0;
      }
    }
    return new LemmaScore(words, exact, ignoringCase);
  }

  /**
   * The score over inflected nouns, verbs, adjectives and adverbs, where a lemmatizer has work to
   * do.
   */
  public static LemmaScore ofInflected(Lemmatizer lemmatizer, List<AnalysedToken> gold) {
    return of(
        lemmatizer,
        gold.stream()
            .filter(token -> token.bestPos().filter(INFLECTED::contains).isPresent())
            .toList());
  }
}

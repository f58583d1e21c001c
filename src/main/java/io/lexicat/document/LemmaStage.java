package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Category;
import io.lexicat.logic.Perfects;
import io.lexicat.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Gives a lemma to each token that has none, from its POS tag and, if it is parsed, its category.
 */
public record LemmaStage(Language language) implements SentenceStage {
  @Override
  public Signature signature() {
    return new Signature(Set.of(Layer.POS), Set.of(Layer.LEMMAS), List.of());
  }

  @Override
  public AnalysedSentence apply(AnalysedSentence sentence) {
    List<Category> categories =
        sentence
            .bestParse()
            .map(best -> Perfects.categories(best.derivation(), sentence.words()))
            .orElse(List.of());
    List<AnalysedToken> tokens = new ArrayList<>();
    for (AnalysedToken token : sentence.tokens()) {
      String category = categories.isEmpty() ? "" : categories.get(tokens.size()).toString();
      tokens.add(
          token.lemma().isPresent()
              ? token
              : token.withLemma(
                  language.lemma(
                      token.word(),
                      Requirements.pos(sentence, token, language).best().label(),
                      category)));
    }
    return sentence.with(tokens);
  }
}

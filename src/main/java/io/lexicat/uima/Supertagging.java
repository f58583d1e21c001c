package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.policy.Kept;
import io.lexicat.type.Supertags;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.PosLayer;
import io.lexicat.uima.cas.SupertagLayer;
import io.lexicat.uima.cas.Tagsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;

/** What the annotators that write supertags share. */
final class Supertagging {
  private Supertagging() {}

  /** Keeps the tags within a factor β of each word's best. */
  static Function<TaggerInput, List<Kept>> within(Tagger tagger, double beta) {
    return sentence ->
        tagger.tag(sentence, beta).stream().map(tags -> new Kept(tags, Optional.empty())).toList();
  }

  /**
   * Gives supertags to each token that has none in the model's formalism.
   *
   * @param anyPos whether POS tags may be of any tag set, as they may for a user's own model
   */
  static void fill(
      JCas cas,
      Class<?> component,
      TaggerModel model,
      boolean anyPos,
      Function<TaggerInput, List<Kept>> tagging) {
    PosLayer pos = new PosLayer(cas);
    SupertagLayer layer = new SupertagLayer(cas, model.formalism());
    boolean tagged = false;
    for (CasSentence sentence : CasSentence.required(cas)) {
      List<Token> tokens = sentence.tokens();
      if (!tokens.stream().allMatch(layer::has)) {
        List<TagChoices> posTags =
            model.needsPos()
                ? tokens.stream().map(anyPos ? pos::required : pos::requiredPenn).toList()
                : List.of();
        List<Kept> kept = tagging.apply(new TaggerInput(sentence.words(), posTags));
        for (int i = 0; i < tokens.size(); i++) {
          if (!layer.has(tokens.get(i))) {
            layer
                .add(tokens.get(i), kept.get(i).tags())
                .setTagClass(kept.get(i).tagClass().orElse(null));
          }
        }
        tagged = true;
      }
    }
    if (tagged) {
      Tagsets.describe(cas, component, Supertags.class, model.formalism(), model);
    }
  }
}

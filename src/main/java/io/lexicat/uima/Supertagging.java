package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.hpsg.Item;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.policy.Kept;
import io.lexicat.text.Japanese;
import io.lexicat.text.Scripts;
import io.lexicat.type.Supertags;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.Documents;
import io.lexicat.uima.cas.MultiwordLayer;
import io.lexicat.uima.cas.PosLayer;
import io.lexicat.uima.cas.SupertagLayer;
import io.lexicat.uima.cas.Tagsets;
import java.util.List;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;

/** What the annotators that write supertags share. */
final class Supertagging {
  private Supertagging() {}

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
    if (model.language().equals(Japanese.CODE)) {
      requireTokenized(cas, model);
    }
    boolean multiwords = model.tagSet().contains(Item.DITTO);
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
        if (multiwords) {
          MultiwordLayer.add(cas, tokens, layer);
        }
        tagged = true;
      }
    }
    if (tagged) {
      Tagsets.describe(cas, component, Supertags.class, model.formalism(), model);
    }
  }

  private static void requireTokenized(JCas cas, TaggerModel model) {
    boolean raw =
        cas.select(Token.class).isEmpty()
            ? Documents.text(cas).codePoints().anyMatch(Scripts::isJapanese)
            : CasSentence.all(cas).stream()
                .anyMatch(
                    sentence ->
                        Japanese.untokenized(sentence.words())
                            .filter(token -> model.seenWith(token).isEmpty())
                            .isPresent());
    if (raw) {
      throw Documents.error(
          cas,
          "Japanese input must come tokenized, and this is raw text",
          "put spaces between its words, as MeCab does with -O wakati, or add a Japanese segmenter");
    }
  }
}

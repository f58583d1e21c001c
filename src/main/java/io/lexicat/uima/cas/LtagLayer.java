package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.ltag.ElementaryTree;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import java.util.List;
import org.apache.uima.jcas.JCas;

/** Each token's best LTAG tree, of the full grammar or else of the reduced one. */
public final class LtagLayer {
  private final SupertagLayer full;
  private final SupertagLayer reduced;

  public LtagLayer(JCas cas) {
    this.full = new SupertagLayer(cas, TaggerModel.LTAG);
    this.reduced = new SupertagLayer(cas, TaggerModel.REDUCED_LTAG);
  }

  public boolean isReduced(CasSentence sentence) {
    return !sentence.tokens().stream().allMatch(full::has)
        && sentence.tokens().stream().allMatch(reduced::has);
  }

  /** The trees, or an error that names the component to add. */
  public List<ElementaryTree> required(CasSentence sentence) {
    SupertagLayer layer = isReduced(sentence) ? reduced : full;
    return sentence.tokens().stream().map(token -> tree(layer, token)).toList();
  }

  private static ElementaryTree tree(SupertagLayer layer, Token token) {
    TagChoices choices =
        layer
            .choices(token)
            .orElseThrow(
                () ->
                    Documents.error(
                        token,
                        "has no LTAG supertags",
                        "add LexicatSupertagger with the variant ltag earlier in the pipeline"));
    try {
      return ElementaryTree.parse(choices.best().label());
    } catch (IllegalArgumentException e) {
      throw Documents.error(
          token,
          "has a malformed tree (" + e.getMessage() + ")",
          "spell it as in S(NP!,VP(V@,NP!))");
    }
  }
}

package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC;
import io.lexicat.ltag.BaseNounPhrases;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.LtagLayer;
import java.util.List;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;

/** Marks the base noun phrases that LTAG supertags imply. */
@ResourceMetaData(
    name = "Lexicat Chunker",
    description =
        "Reads base noun phrases from LTAG supertags, in each sentence that has no chunks.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.SUPERTAGS},
    outputs = TypeNames.CHUNK)
public final class LexicatChunker extends JCasAnnotator_ImplBase {
  @Override
  public void process(JCas cas) {
    var layer = new LtagLayer(cas);
    for (CasSentence sentence : CasSentence.required(cas)) {
      if (cas.select(Chunk.class).coveredBy(sentence.annotation()).isEmpty()) {
        List<Token> tokens = sentence.tokens();
        for (BaseNounPhrases.Range phrase :
            BaseNounPhrases.of(layer.required(sentence), layer.isReduced(sentence))) {
          Chunk chunk =
              new NC(
                  cas, tokens.get(phrase.first()).getBegin(), tokens.get(phrase.last()).getEnd());
          chunk.setChunkValue("NP");
          chunk.addToIndexes();
        }
      }
    }
  }
}

package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.compose.Composition;
import io.lexicat.type.LfItem;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.Documents;
import io.lexicat.uima.cas.LfLayer;
import io.lexicat.uima.cas.ParseReader;
import io.lexicat.uima.cas.PosLayer;
import java.util.List;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;

/** Gives each parsed sentence the logical form of its best parse. */
@ResourceMetaData(
    name = "Lexicat Logical Form Composer",
    description = "Gives each sentence that has none the logical form of its best CCG parse.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.PARSE},
    outputs = TypeNames.LF_ITEM)
public final class LexicatLfComposer extends JCasAnnotator_ImplBase {
  @Override
  public void process(JCas cas) {
    PosLayer pos = new PosLayer(cas);
    for (CasSentence sentence : CasSentence.required(cas)) {
      if (!ParseReader.isParsed(sentence)) {
        throw Documents.error(
            cas, "a sentence has no CcgParse", "add LexicatParser earlier in the pipeline");
      }
      Sentence span = sentence.annotation();
      if (cas.select(LfItem.class).at(span).isEmpty()) {
        List<String> tags =
            sentence.tokens().stream()
                .map(token -> pos.requiredPenn(token).best().label())
                .toList();
        List<LogicalForm> forms =
            ParseReader.parses(sentence).stream()
                .limit(1)
                .map(
                    parse ->
                        Composition.of(parse.derivation(), sentence.words(), tags)
                            .located(
                                at ->
                                    new Node.Offsets(
                                        sentence.tokens().get(at).getBegin(),
                                        sentence.tokens().get(at).getEnd())))
                .toList();
        LfLayer.add(cas, span.getBegin(), span.getEnd(), forms);
      }
    }
  }
}

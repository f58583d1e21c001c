package io.lexicat.uima;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Origin;
import io.lexicat.document.Requirements;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.English;
import io.lexicat.type.LfItem;
import io.lexicat.uima.cas.Analyses;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.Documents;
import io.lexicat.uima.cas.LfLayer;
import io.lexicat.uima.cas.ParseReader;
import java.util.Iterator;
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
    Iterator<AnalysedSentence> sentences =
        Analyses.read(cas, Documents.name(cas), Origin.START, TaggerModel.CCG, true).iterator();
    for (CasSentence stored : CasSentence.required(cas)) {
      if (!ParseReader.isParsed(stored)) {
        throw Documents.error(
            cas, "a sentence has no CcgParse", "add LexicatParser earlier in the pipeline");
      }
      AnalysedSentence sentence = sentences.next();
      if (cas.select(LfItem.class).at(stored.annotation()).isEmpty()) {
        sentence.tokens().forEach(token -> Requirements.pos(sentence, token, English.LANGUAGE));
        LfLayer.add(
            cas,
            sentence.span().begin(),
            sentence.span().end(),
            sentence.logicalForm().stream().toList());
      }
    }
  }
}

package io.lexicat.uima;

import io.lexicat.document.FormulaStage;
import io.lexicat.uima.cas.CasStage;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;

/** Says each sentence of a parsed document in logic. */
@ResourceMetaData(
    name = "Lexicat Formula Composer",
    description =
        "Writes each sentence's Discourse Representation Structure and its formula of first-order logic. It uses another component's chains of coreference, if there are any.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.PARSE},
    outputs = TypeNames.FORMULA)
public final class FormulaComposer extends JCasAnnotator_ImplBase {
  @Override
  public void process(JCas cas) {
    new CasStage(new FormulaStage(), getClass()).run(cas);
  }
}

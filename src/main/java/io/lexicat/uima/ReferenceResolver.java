package io.lexicat.uima;

import io.lexicat.document.DiscourseStage;
import io.lexicat.uima.cas.CasStage;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;

/** Finds what the phrases of a parsed document refer to, and who is quoted. */
@ResourceMetaData(
    name = "Lexicat Reference Resolver",
    description =
        "Writes chains of coreference, and quotations with their speakers. It uses the document's named entities, and leaves another component's chains as they are.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.PARSE},
    outputs = {TypeNames.CHAIN, TypeNames.CHAIN_LINK, TypeNames.QUOTATION})
public final class ReferenceResolver extends JCasAnnotator_ImplBase {
  @Override
  public void process(JCas cas) {
    new CasStage(DiscourseStage.ofReferences(), getClass()).run(cas);
  }
}

package io.lexicat.uima;

import io.lexicat.ccg.dependency.HeadLink;
import io.lexicat.ltag.DependencyAnalyzer;
import io.lexicat.uima.cas.BasicDependencies;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.LtagLayer;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;

/** Links words by their LTAG supertags alone. */
@ResourceMetaData(
    name = "Lexicat Dependency Analyzer",
    description =
        "Reads a tree of basic dependencies from LTAG supertags, in each sentence that has none. Its labels are root, argument, coanchor, modifier, coordinator and unattached, not Universal Dependencies.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.SUPERTAGS},
    outputs = TypeNames.BASIC_DEPENDENCY)
public final class LexicatDependencyAnalyzer extends JCasAnnotator_ImplBase {
  @Override
  public void process(JCas cas) {
    var layer = new LtagLayer(cas);
    for (CasSentence sentence : CasSentence.required(cas)) {
      if (!BasicDependencies.exist(sentence)) {
        BasicDependencies.add(
            sentence.tokens(),
            DependencyAnalyzer.analyze(layer.required(sentence)).stream()
                .map(link -> new HeadLink(link.head(), link.relation().toString()))
                .toList());
      }
    }
  }
}

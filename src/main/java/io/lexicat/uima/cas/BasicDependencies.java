package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import org.apache.uima.jcas.JCas;

/** Writes a sentence's tree of DKPro dependencies in the basic flavor. */
public final class BasicDependencies {
  private BasicDependencies() {}

  /** Whether the sentence has such a tree already. DKPro takes a missing flavor for basic. */
  public static boolean exist(CasSentence sentence) {
    return sentence
        .annotation()
        .getJCas()
        .select(Dependency.class)
        .coveredBy(sentence.annotation())
        .anyMatch(
            edge -> edge.getFlavor() == null || edge.getFlavor().equals(DependencyFlavor.BASIC));
  }

  /** Adds an edge. A token that is its own governor is the root. */
  public static void add(Token governor, Token dependent, String label) {
    JCas cas = dependent.getJCas();
    Dependency edge = governor.equals(dependent) ? new ROOT(cas) : new Dependency(cas);
    edge.setBegin(dependent.getBegin());
    edge.setEnd(dependent.getEnd());
    edge.setGovernor(governor);
    edge.setDependent(dependent);
    edge.setDependencyType(label);
    edge.setFlavor(DependencyFlavor.BASIC);
    edge.addToIndexes();
  }
}

package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import io.lexicat.ccg.dependency.HeadLink;
import java.util.List;
import org.apache.uima.cas.Type;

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

  /** Adds a tree, with a link for each token. A token that is its own governor is the root. */
  public static void add(List<Token> tokens, List<HeadLink> links) {
    var types = new DependencyTypes(tokens, links);
    for (int i = 0; i < links.size(); i++) {
      Token token = tokens.get(i);
      add(
          token.getJCas().getCasType(types.of(i)),
          tokens.get(links.get(i).head()),
          token,
          links.get(i).label(),
          DependencyFlavor.BASIC);
    }
  }

  static void add(Type type, Token governor, Token dependent, String label, String flavor) {
    Dependency edge = dependent.getCAS().createFS(type);
    edge.setBegin(dependent.getBegin());
    edge.setEnd(dependent.getEnd());
    edge.setGovernor(governor);
    edge.setDependent(dependent);
    edge.setDependencyType(label);
    edge.setFlavor(flavor);
    edge.addToIndexes();
  }
}

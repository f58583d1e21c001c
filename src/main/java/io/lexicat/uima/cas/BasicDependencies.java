package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import io.lexicat.ccg.dependency.HeadLink;
import io.lexicat.ud.StanfordRelations;
import java.util.List;
import java.util.Objects;
import org.apache.uima.cas.Type;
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

  /** Adds a tree, with a link for each token. A token that is its own governor is the root. */
  public static void add(List<Token> tokens, List<HeadLink> links) {
    var types =
        new StanfordRelations(
            tokens.stream().map(Token::getText).toList(),
            tokens.stream()
                .map(token -> Objects.requireNonNullElse(token.getPosValue(), ""))
                .toList(),
            links);
    for (int i = 0; i < links.size(); i++) {
      Token token = tokens.get(i);
      add(
          type(token.getJCas(), types.of(i)),
          tokens.get(links.get(i).head()),
          token,
          links.get(i).label(),
          DependencyFlavor.BASIC);
    }
  }

  /** DKPro's subtype of that name, or the plain type where it has none. */
  static Type type(JCas cas, String name) {
    return Objects.requireNonNullElse(
        cas.getTypeSystem().getType(Dependency.class.getPackageName() + "." + name),
        cas.getCasType(Dependency.class));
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

package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import io.lexicat.ccg.Derivation;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.tcas.Annotation;

/** A derivation as DKPro's constituents, for components that know nothing of CCG. */
final class TreeLayers {
  private TreeLayers() {}

  public static boolean hasConstituents(CasSentence sentence) {
    return !sentence
        .annotation()
        .getJCas()
        .select(Constituent.class)
        .coveredBy(sentence.annotation())
        .isEmpty();
  }

  /** Adds a constituent for each node. */
  public static void addConstituents(CasSentence sentence, Derivation derivation) {
    List<Annotation> tops =
        derivation.fragments().stream()
            .map(fragment -> constituent(fragment, sentence.tokens()))
            .toList();
    adopt(new ROOT(sentence.annotation().getJCas()), "ROOT", tops);
  }

  private static Annotation constituent(Derivation node, List<Token> tokens) {
    List<Annotation> children = new ArrayList<>(2);
    if (node instanceof Derivation.Leaf leaf) {
      children.add(tokens.get(leaf.index()));
    }
    for (Derivation child : node.children()) {
      children.add(constituent(child, tokens));
    }
    // A round bracket in a label would break a Penn tree.
    String label = node.category().toString().replace('(', '{').replace(')', '}');
    return adopt(new Constituent(tokens.get(0).getJCas()), label, children);
  }

  private static Annotation adopt(Constituent parent, String label, List<Annotation> children) {
    parent.setBegin(children.get(0).getBegin());
    parent.setEnd(children.get(children.size() - 1).getEnd());
    parent.setConstituentType(label);
    parent.setChildren(LfLayer.array(parent.getJCas(), children));
    for (Annotation child : children) {
      if (child instanceof Constituent phrase) {
        phrase.setParent(parent);
      } else if (child instanceof Token token && token.getParent() == null) {
        token.setParent(parent);
      }
    }
    parent.addToIndexes();
    return parent;
  }
}

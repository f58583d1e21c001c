package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.HeadLink;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** A derivation as DKPro's own trees, for components that know nothing of CCG. */
public final class TreeLayers {
  private TreeLayers() {}

  /** Adds a tree of basic dependencies, unless the sentence has one. */
  public static void addDependencies(CasSentence sentence, Derivation derivation) {
    if (!BasicDependencies.exist(sentence)) {
      List<Token> tokens = sentence.tokens();
      List<HeadLink> links = HeadLink.of(derivation);
      for (int i = 0; i < links.size(); i++) {
        BasicDependencies.add(tokens.get(links.get(i).head()), tokens.get(i), links.get(i).label());
      }
    }
  }

  /** Adds a constituent for each node, unless the sentence has some. */
  public static void addConstituents(CasSentence sentence, Derivation derivation) {
    JCas cas = sentence.annotation().getJCas();
    if (cas.select(Constituent.class).coveredBy(sentence.annotation()).isEmpty()) {
      List<Annotation> tops =
          derivation.fragments().stream()
              .map(fragment -> constituent(fragment, sentence.tokens()))
              .toList();
      adopt(new ROOT(cas), "ROOT", tops);
    }
  }

  private static Annotation constituent(Derivation node, List<Token> tokens) {
    List<Annotation> children =
        node instanceof Derivation.Leaf leaf
            ? List.of(tokens.get(leaf.index()))
            : node.children().stream().map(child -> constituent(child, tokens)).toList();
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

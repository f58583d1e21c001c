package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import io.lexicat.analysis.AnalysedParse;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.type.CcgDependency;
import io.lexicat.type.CcgNode;
import io.lexicat.type.CcgParse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;

/** Stores parses in a CAS. */
final class ParseWriter {
  private final JCas cas;
  private final Set<StoredLayer> layers;
  private final CategoryLayer categories;

  public ParseWriter(JCas cas, Set<StoredLayer> layers) {
    this.cas = cas;
    this.layers = layers;
    this.categories = new CategoryLayer(cas);
  }

  /** Stores a sentence's parse of the given rank. */
  public void add(CasSentence sentence, AnalysedParse parse, int rank) {
    CcgParse stored = create(sentence, parse.status(), rank);
    boolean whole = layers.contains(StoredLayer.DERIVATIONS);
    if (whole || layers.contains(StoredLayer.CONFIDENCES)) {
      stored.setScore(parse.score());
      stored.setBeta(parse.beta());
      ParseReader.confidence(stored)
          .ifPresent(feature -> stored.setDoubleValue(feature, parse.confidence().orElse(0)));
    }
    if (!whole
        && !layers.contains(StoredLayer.CONFIDENCES)
        && parse.status() == ParseStatus.FULL
        && rank == 1) {
      // It would say nothing that its absence does not.
      stored.removeFromIndexes();
    }
    if (whole) {
      stored.setRoot(tree(parse.derivation(), sentence.tokens()));
    }
    if (!layers.contains(StoredLayer.DEPENDENCIES)) {
      return;
    }
    List<CcgDependency> dependencies = new ArrayList<>();
    for (AnalysedParse.Edge edge : parse.dependencies()) {
      dependencies.add(dependency(edge, sentence.tokens(), stored));
    }
    if (whole || rank > 1) {
      stored.setDependencies(LfLayer.array(cas, dependencies));
    }
  }

  /**
   * DKPro wants a sentence that has dependencies to have a root, whose governor is itself.
   *
   * @param untouched whether the sentence is known to have none
   */
  public void addRoot(CasSentence sentence, Derivation best, boolean untouched) {
    Token head = sentence.tokens().get(best.head().index());
    if (!layers.contains(StoredLayer.DEPENDENCIES)) {
      return;
    }
    if (untouched
        || cas.select(ROOT.class)
            .at(head)
            .noneMatch(root -> DependencyFlavor.ENHANCED.equals(root.getFlavor()))) {
      ROOT root = new ROOT(cas, head.getBegin(), head.getEnd());
      root.setGovernor(head);
      root.setDependent(head);
      root.setDependencyType("root");
      root.setFlavor(DependencyFlavor.ENHANCED);
      root.addToIndexes();
    }
  }

  /** Removes the parses that were stored without their derivations, to make room for new ones. */
  public void removeLean(CasSentence sentence) {
    List<CcgParse> lean = ParseReader.stored(sentence);
    lean.forEach(CcgParse::removeFromIndexes);
    if (!cas.select(CcgDependency.class).coveredBy(sentence.annotation()).isEmpty()) {
      cas.select(CcgDependency.class)
          .coveredBy(sentence.annotation())
          .toList()
          .forEach(CcgDependency::removeFromIndexes);
      cas.select(ROOT.class)
          .coveredBy(sentence.annotation())
          .filter(root -> DependencyFlavor.ENHANCED.equals(root.getFlavor()))
          .toList()
          .forEach(ROOT::removeFromIndexes);
    }
  }

  /** Marks a sentence that has no tokens. */
  public void addEmpty(CasSentence sentence) {
    create(sentence, ParseStatus.SKIPPED, 1).setDependencies(new FSArray<>(cas, 0));
  }

  private CcgParse create(CasSentence sentence, ParseStatus status, int rank) {
    CcgParse parse =
        new CcgParse(cas, sentence.annotation().getBegin(), sentence.annotation().getEnd());
    parse.setStatus(status.label());
    parse.setRank(rank);
    parse.addToIndexes();
    return parse;
  }

  private CcgNode tree(Derivation derivation, List<Token> tokens) {
    Deque<CcgNode> done = new ArrayDeque<>();
    for (Derivation step : derivation.nodes()) {
      CcgNode node;
      if (step instanceof Derivation.Binary binary) {
        CcgNode right = done.pop();
        node = branch(binary.rule(), done.pop(), right);
        node.setHeadChild(binary.headIsLeft() ? 0 : 1);
      } else if (step instanceof Derivation.Unary unary) {
        node = branch(unary.rule(), done.pop());
      } else {
        Token token = tokens.get(((Derivation.Leaf) step).index());
        node = new CcgNode(cas, token.getBegin(), token.getEnd());
        node.setToken(token);
      }
      node.setCategory(categories.structureOf(step.category()));
      node.addToIndexes();
      done.push(node);
    }
    return done.pop();
  }

  private CcgNode branch(Rule rule, CcgNode... children) {
    CcgNode node = new CcgNode(cas, children[0].getBegin(), children[children.length - 1].getEnd());
    node.setRule(rule.name());
    node.setChildren(FSArray.create(cas, children));
    return node;
  }

  private CcgDependency dependency(AnalysedParse.Edge edge, List<Token> tokens, CcgParse parse) {
    Dependency dependency = edge.dependency();
    Token dependent = tokens.get(dependency.argument());
    CcgDependency stored = new CcgDependency(cas, dependent.getBegin(), dependent.getEnd());
    stored.setGovernor(tokens.get(dependency.head()));
    stored.setDependent(dependent);
    stored.setDependencyType("arg" + dependency.slot());
    stored.setFlavor(DependencyFlavor.ENHANCED);
    stored.setSlot(dependency.slot());
    stored.setProbability(
        layers.contains(StoredLayer.CONFIDENCES) ? edge.probability().orElse(0) : 0);
    if (layers.contains(StoredLayer.DERIVATIONS)) {
      stored.setCategory(categories.structureOf(dependency.category()));
      stored.setParse(parse);
    }
    // DKPro's writers take every dependency in the index for part of one analysis.
    if (parse.getRank() == 1) {
      stored.addToIndexes();
    }
    return stored;
  }
}

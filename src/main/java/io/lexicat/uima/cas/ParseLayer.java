package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import io.lexicat.analysis.AnalysedParse;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.HeadLink;
import io.lexicat.type.CcgParse;
import java.util.List;
import org.apache.uima.jcas.JCas;

/** Stores a sentence's parses with DKPro's trees, and takes away the layers that are not wanted. */
final class ParseLayer {
  private final JCas cas;
  private final CasOptions options;
  private final boolean ownTree;
  private final Analyses tags;
  private final ParseWriter writer;

  /** Takes whether the basic dependencies are those of the derivation's heads. */
  ParseLayer(JCas cas, CasOptions options, boolean ownTree, Analyses tags) {
    this.cas = cas;
    this.options = options;
    this.ownTree = ownTree && options.keeps(StoredLayer.BASIC_DEPENDENCIES);
    this.tags = tags;
    this.writer = new ParseWriter(cas, options.layers());
  }

  /** Whether the CAS has no parse and no tree. */
  boolean isBare() {
    return cas.select(CcgParse.class).isEmpty()
        && cas.select(Dependency.class).isEmpty()
        && cas.select(Constituent.class).isEmpty();
  }

  /**
   * A sentence that has its parses already gets only the trees that it lacks.
   *
   * @param untouched whether the sentence is known to have no parse and no tree
   */
  void store(CasSentence sentence, List<AnalysedParse> parses, boolean untouched) {
    if (!untouched && ParseReader.isParsed(sentence)) {
      parses.stream().findFirst().ifPresent(best -> addTrees(sentence, best.derivation(), false));
    } else if (parses.isEmpty()) {
      writer.addEmpty(sentence);
    } else {
      if (!untouched) {
        writer.removeLean(sentence);
      }
      for (int i = 0; i < parses.size(); i++) {
        writer.add(sentence, parses.get(i), i + 1);
      }
      Derivation best = parses.get(0).derivation();
      writer.addRoot(sentence, best, untouched);
      addTrees(sentence, best, untouched);
      if (!options.keeps(StoredLayer.ALTERNATIVES)) {
        removeAlternatives(sentence, best);
      }
    }
  }

  void describe(Class<?> component, String language) {
    if (ownTree && !cas.select(Dependency.class).isEmpty()) {
      Tagsets.describe(cas, component, Dependency.class, "lexicat", HeadLink.LABELS, language);
    }
  }

  private void removeAlternatives(CasSentence sentence, Derivation best) {
    for (Derivation.Leaf leaf : best.leaves()) {
      Token token = sentence.tokens().get(leaf.index());
      tags.pos.removeAlternatives(token);
      if (options.keeps(StoredLayer.CATEGORIES)) {
        tags.supertags.setOnly(token, leaf.category());
      } else {
        tags.supertags.remove(token);
      }
    }
  }

  private void addTrees(CasSentence sentence, Derivation best, boolean untouched) {
    if (options.constituents()
        && options.keeps(StoredLayer.CONSTITUENTS)
        && (untouched || !TreeLayers.hasConstituents(sentence))) {
      TreeLayers.addConstituents(sentence, best);
    }
    if (ownTree && (untouched || !BasicDependencies.exist(sentence))) {
      BasicDependencies.add(sentence.tokens(), HeadLink.of(best));
    }
  }
}

package io.lexicat.uima.cas;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Functor;
import io.lexicat.type.CcgAtom;
import io.lexicat.type.CcgCategory;
import io.lexicat.type.CcgFunctor;
import io.lexicat.type.CcgNode;
import io.lexicat.type.Supertag;
import io.lexicat.type.Supertags;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/**
 * The category structures of a CAS: one for each category, however often it is used. They are in no
 * index, since UIMA would write them in an order that depends on the CAS's earlier documents.
 */
final class CategoryLayer {
  private final JCas cas;
  private final Map<String, CcgCategory> byLabel = new HashMap<>();

  private boolean searched;

  CategoryLayer(JCas cas) {
    this.cas = cas;
  }

  private void findKnown() {
    for (Supertags word : cas.select(Supertags.class)) {
      for (int i = 0; word.getTags() != null && i < word.getTags().size(); i++) {
        Supertag tag = word.getTags().get(i);
        remember(tag == null ? null : tag.getCategory());
      }
    }
    cas.select(CcgNode.class).forEach(node -> remember(node.getCategory()));
    searched = true;
  }

  private void remember(@Nullable CcgCategory structure) {
    if (structure != null
        && byLabel.putIfAbsent(structure.getLabel(), structure) == null
        && structure instanceof CcgFunctor functor) {
      remember(functor.getResult());
      remember(functor.getArgument());
    }
  }

  /** The same from a label, which is read only if it is new. */
  CcgCategory structureOf(String label, Supplier<Category> reading) {
    CcgCategory known = byLabel.get(label);
    return known != null ? known : structureOf(reading.get());
  }

  CcgCategory structureOf(Category category) {
    if (!searched) {
      findKnown();
    }
    CcgCategory structure = byLabel.get(category.toString());
    if (structure == null) {
      structure = create(category instanceof Conjunct conjunct ? conjunct.phrase() : category);
      structure.setLabel(category.toString());
      structure.setConjunct(category instanceof Conjunct);

      byLabel.put(category.toString(), structure);
    }
    return structure;
  }

  private CcgCategory create(Category category) {
    if (category instanceof Functor functor) {
      CcgFunctor structure = new CcgFunctor(cas);
      structure.setResult(structureOf(functor.result()));
      structure.setSlash(String.valueOf(functor.slash().symbol()));
      structure.setArgument(structureOf(functor.argument()));
      return structure;
    }
    Atom atom = (Atom) category;
    CcgAtom structure = new CcgAtom(cas);
    structure.setAtom(atom.base());
    if (!atom.feature().isEmpty()) {
      structure.setFeature(atom.feature());
    }
    return structure;
  }
}

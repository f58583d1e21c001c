package io.lexicat.uima.cas;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Functor;
import io.lexicat.type.CcgAtom;
import io.lexicat.type.CcgCategory;
import io.lexicat.type.CcgFunctor;
import java.util.HashMap;
import java.util.Map;
import org.apache.uima.jcas.JCas;

/** The category structures of a CAS: one for each category, however often it is used. */
final class CategoryLayer {
  private final JCas cas;
  private final Map<String, CcgCategory> byLabel = new HashMap<>();

  CategoryLayer(JCas cas) {
    this.cas = cas;
    cas.select(CcgCategory.class).forEach(known -> byLabel.put(known.getLabel(), known));
  }

  CcgCategory structureOf(Category category) {
    CcgCategory structure = byLabel.get(category.toString());
    if (structure == null) {
      structure = create(category instanceof Conjunct conjunct ? conjunct.phrase() : category);
      structure.setLabel(category.toString());
      structure.setConjunct(category instanceof Conjunct);
      structure.addToIndexes();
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

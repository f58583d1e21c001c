package io.lexicat.uima.cas;

import io.lexicat.base.LexicatException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.jcas.JCas;

/**
 * Which views of a CAS a command reads and shows.
 *
 * @param named the value of {@code --view}
 * @param ownedByPipeline whether the pipeline maps views itself. It then gets the CAS as it is, and
 *     a name only chooses what is shown
 */
public record Views(Optional<String> named, boolean ownedByPipeline) {
  public static final Views INITIAL = new Views(Optional.empty(), false);

  /** The view to which the pipeline's annotators are to be mapped, if not to the initial one. */
  public Optional<String> mapped() {
    return named.filter(name -> !ownedByPipeline && !name.equals(CAS.NAME_DEFAULT_SOFA));
  }

  /** The view of an empty CAS that gets the input's text. */
  public JCas forInput(JCas cas) {
    return mapped().map(name -> jcas(cas.getCas().createView(name))).orElse(cas);
  }

  /** The view that holds the text, once the CAS is filled. */
  public JCas ofText(JCas cas) {
    return mapped().map(name -> jcas(cas.getCas().getView(name))).orElse(cas);
  }

  /** The views whose sentences the text formats show. */
  public List<JCas> shown(JCas cas) {
    if (named.isEmpty()) {
      return ownedByPipeline ? all(cas) : List.of(cas);
    }
    return List.of(
        all(cas).stream()
            .filter(view -> view.getViewName().equals(named.get()))
            .findFirst()
            .orElseThrow(
                () ->
                    new LexicatException(
                        "there is no view "
                            + named.get()
                            + "; give --view one of "
                            + withText(cas))));
  }

  /** The names of the views that have a text. */
  public static List<String> withText(JCas cas) {
    return all(cas).stream()
        .filter(view -> view.getDocumentText() != null)
        .map(JCas::getViewName)
        .toList();
  }

  public static List<JCas> all(JCas cas) {
    List<JCas> views = new ArrayList<>();
    cas.getCas().getViewIterator().forEachRemaining(view -> views.add(jcas(view)));
    return views;
  }

  public static JCas jcas(CAS cas) {
    try {
      return cas.getJCas();
    } catch (CASException e) {
      throw new IllegalStateException(e);
    }
  }
}

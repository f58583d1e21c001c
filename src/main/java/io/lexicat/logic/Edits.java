package io.lexicat.logic;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Changes the features of a compact form's clauses as a user means it. Nodes keep their ids. */
public final class Edits {
  private static final Set<String> OF_VERBS =
      Set.of("tense", "aspect", "voice", "polarity", "modal", "subject", "style", "inversion");

  private Edits() {}

  /**
   * Sets a feature of a node. In a question or a coordination, those of a clause go to its verbs. A
   * form that is written by hand may be unfinished, so only a parsed one is refused.
   */
  public static LogicalForm set(LogicalForm form, int node, Attribute attribute)
      throws RefusedEdit {
    return set(form, node, verbs(form, node), attribute);
  }

  /** Sets a feature of one verb, and not of those that follow it in a list. */
  public static LogicalForm setAlone(LogicalForm form, int verb, Attribute attribute)
      throws RefusedEdit {
    return set(form, verb, List.of(verb), attribute);
  }

  private static LogicalForm set(
      LogicalForm given, int node, List<Integer> verbs, Attribute attribute) throws RefusedEdit {
    var form = new FormEditor(given);
    String feature = attribute.feature();
    boolean ofVerbs = OF_VERBS.contains(feature);
    for (int verb : verbs) {
      Optional<String> fault =
          ofVerbs || feature.equals("mood")
              ? new Misfits(given).of(verb, attribute)
              : Optional.empty();
      if (feature.equals("voice")) {
        Optional<String> own = new Voices(given, form).set(verb, attribute);
        fault = fault.or(() -> own);
      } else if (feature.equals("polarity")) {
        Optional<String> own = new Polarities(given, form).set(verb, attribute);
        fault = fault.or(() -> own);
      } else if (ofVerbs) {
        form.set(verb, attribute);
      } else if (feature.equals("mood")
          && (attribute == Attribute.INTERROGATIVE || !given.node(node).has(attribute))) {
        // What a parse noted of its own sentence's subject no longer holds.
        form.clear(verb, "inversion");
        if (attribute == Attribute.INTERROGATIVE
            && !given.node(node).has(attribute)
            && Questions.quotes(given, verb)) {
          form.set(verb, Attribute.INVERTED);
          form.set(0, Attribute.STOP_OUTSIDE);
        } else if (attribute != Attribute.INTERROGATIVE && Questions.asks(given, node)) {
          fault = Optional.of("it asks with \"" + given.node(node).predicate() + "\"");
        }
      }
      if (fault.isPresent() && given.isParsed()) {
        throw new RefusedEdit(fault.get());
      }
    }
    if (!ofVerbs) {
      form.set(node, attribute);
    }
    return form.finish();
  }

  /** The verbs of a clause's conjuncts or of its question, or else the node itself. */
  public static List<Integer> verbs(LogicalForm form, int node) {
    List<Integer> below =
        form.children(node).stream()
            .filter(
                link ->
                    link.relation().isConjunct()
                        || (link.relation().isArgument()
                            && Questions.asks(form, node)
                            && form.node(link.dependent()).get("tense").isPresent()))
            .flatMap(link -> verbs(form, link.dependent()).stream())
            .toList();
    boolean own = below.isEmpty() || form.node(node).get("tense").isPresent();
    return own ? Stream.concat(Stream.of(node), below.stream()).toList() : below;
  }
}

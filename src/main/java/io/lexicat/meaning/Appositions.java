package io.lexicat.meaning;

import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Probabilities;
import io.lexicat.meaning.syntax.Syntax;
import java.util.List;
import java.util.Map;

/** Finds where a noun phrase is said to be another: <i>Lima, the capital of Peru</i>. */
final class Appositions {
  private Appositions() {}

  /** A name comes first. Two names are a place or a list, and a number is a date or an age. */
  static List<Event> of(Syntax syntax, Constituent node) {
    var mentions = new Mentions(syntax, Syntax.NONE);
    if (node.headChild == null
        || node.dependent == null
        || !mentions.isApposition(node)
        || syntax.asides().get(node.dependent.head)) {
      return List.of();
    }
    Constituent first = node.headChild;
    Constituent second = node.dependent.bare();
    boolean longer =
        second.isCoordination()
            || (node.parent() != null
                && node.parent().isConjunct()
                && node.parent().parent() != null
                && mentions.isApposition(node.parent().parent()));
    if (longer
        || !isNoun(syntax, first.head)
        || !isNoun(syntax, second.head)
        || (isBareName(syntax, first) && isBareName(syntax, second))) {
      return List.of();
    }
    // Brackets hold references and specifications, with commas between them.
    if (syntax.isBracketed(node) && !syntax.pos(second.first).equals("DT")) {
      return List.of();
    }
    boolean turned = isBareName(syntax, second) && !isBareName(syntax, first);
    Constituent name = turned ? second : first;
    Constituent description = turned ? first : second;
    Mention who = mentions.of(name, false).get(0).affirmed();
    var probabilities = new Probabilities(syntax);
    Mention what = mentions.of(description, false).get(0).affirmed();
    return List.of(
        new Event(
            Event.Kind.APPOSITION,
            description.head,
            "be",
            Map.of(Role.AGENT, List.of(who), Role.PATIENT, List.of(what)),
            new Event.Wording(who, Mention.NONE, List.of(what)),
            "",
            Scope.TEXT,
            probabilities.ofCategory(first.head) * probabilities.ofCategory(second.head),
            false));
  }

  private static boolean isNoun(Syntax syntax, int word) {
    return syntax.pos(word).startsWith("NN") || syntax.lemma(word).equals("one");
  }

  private static boolean isBareName(Syntax syntax, Constituent phrase) {
    return syntax.isName(phrase.head) && !syntax.hasPos(phrase.bare().first, "DT", "PRP$");
  }
}

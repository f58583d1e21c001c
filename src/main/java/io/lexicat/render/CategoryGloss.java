package io.lexicat.render;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Functor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says in plain words what a category stands for. */
public final class CategoryGloss {
  private static final Map<String, String> CLAUSES =
      Map.ofEntries(
          Map.entry("dcl", "a statement"),
          Map.entry("q", "a yes-or-no question"),
          Map.entry("wq", "a wh-question"),
          Map.entry("qem", "an indirect question"),
          Map.entry("em", "a clause with “that”"),
          Map.entry("bem", "a demand with “that”"),
          Map.entry("for", "a clause with “for” and “to”"),
          Map.entry("inv", "a clause with its verb first"),
          Map.entry("intj", "an exclamation"),
          Map.entry("frg", "a fragment"));

  private static final Map<String, String> VERB_PHRASES =
      Map.of(
          "dcl", "a verb phrase with a tense",
          "b", "a verb phrase with a bare verb",
          "to", "an infinitive with “to”",
          "ng", "a verb phrase in “-ing”",
          "pt", "a perfect participle's phrase",
          "pss", "a passive verb phrase",
          "adj", "an adjective phrase");

  private CategoryGloss() {}

  /** One or two sentences. */
  public static String of(Category category) {
    if (!(category instanceof Functor functor)
        || (functor.isVerbPhrase() && !functor.isModifier())) {
      return opening(noun(category))
          + (category.isVerbPhrase() ? ". It needs only a subject on its left." : ".");
    } else if (functor.isRaised()) {
      Functor taker = (Functor) functor.argument();
      return opening(noun(taker.argument()))
          + ", turned round so that it can join its verb before the verb has all that it needs.";
    }
    List<String> needs = new ArrayList<>();
    Category rest = category;
    for (;
        rest instanceof Functor step && !step.isModifier() && !step.isVerbPhrase();
        rest = step.result()) {
      needs.add(noun(step.argument()) + (step.isForward() ? " on its right" : " on its left"));
    }
    String result =
        rest instanceof Functor last && last.isModifier()
            ? "modifies " + modified(last)
            : "makes " + noun(rest);
    return needs.isEmpty()
        ? "It " + result + "."
        : "It takes " + String.join(", then ", needs) + ", and " + result + ".";
  }

  private static String opening(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String modified(Functor modifier) {
    return noun(modifier.argument()) + (modifier.isForward() ? " after it" : " before it");
  }

  private static String noun(Category category) {
    if (category instanceof Conjunct conjunct) {
      return "the later part of a coordination, which joins "
          + noun(conjunct.phrase())
          + " before it";
    } else if (category instanceof Functor functor) {
      if (functor.isModifier()) {
        return "a modifier of " + noun(functor.argument());
      }
      return functor.isVerbPhrase()
          ? VERB_PHRASES.getOrDefault(functor.target().feature(), "a verb phrase")
          : functor.isDeterminer()
              ? "a determiner"
              : noun(functor.result()) + " that lacks " + noun(functor.argument());
    }
    Atom atom = category.target();
    return switch (atom.base()) {
      case "S" -> CLAUSES.getOrDefault(atom.feature(), "a clause");
      case "N" -> atom.feature().equals("num") ? "a number" : "a noun";
      case "NP" ->
          atom.feature().equals("thr")
              ? "the “there” of “there is”"
              : atom.feature().equals("expl") ? "an “it” that stands for nothing" : "a noun phrase";
      case "PP" -> "a prepositional phrase";
      case "PR" -> "a verb's particle";
      case "conj" -> "a conjunction";
      default -> atom.isPunctuation() ? "a punctuation mark" : "a phrase of the kind " + atom;
    };
  }
}

package io.lexicat.convert.clean;

import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the prepositional complements that a treebank left unmarked. CRAFT has no {@code -CLR} tag
 * at all, so by function tags alone "lead to" and "depend on" would be adjuncts there and
 * complements in MASC and CCGbank.
 */
public final class SelectedPrepositions {
  /** The prepositions that verbs select far more often than they are used freely. */
  private static final Set<String> SELECTED =
      Set.of(
          "to", "of", "with", "from", "for", "as", "on", "upon", "into", "onto", "about",
          "against");

  /** "In" mostly tells a place, even where it has no tag, so its verbs are named. */
  private static final Pattern SELECTS_IN =
      Pattern.compile(
          "(result|involv|participat|engag|consist|believ|succeed|invest|speciali[sz]|implicat"
              + "|culminat|interest|indulg|interven|confid|persist|abound|excel|enrol)l?(e|e?s|ed|ing)?");

  private SelectedPrepositions() {}

  /** Tags the phrase directly after the verb, adverbs aside, if it is a complement. */
  public static Tree mark(Tree phrase) {
    List<Tree> children = new ArrayList<>(phrase.children());
    int verb = phrase.is("VP") ? Tags.indexOf(children, child -> child.isAny(Tags.VERBS)) : -1;
    int at = verb + 1;
    while (at < children.size() && children.get(at).isAny(Set.of("ADVP", "RB", "PRT"))) {
      at++;
    }
    if (verb < 0 || at == children.size() || !selects(children.get(verb), children.get(at))) {
      return phrase;
    }
    if (children.subList(at, children.size()).stream()
        .anyMatch(c -> c.is("NP") && Roles.ofVerb(c))) {
      // The object is still to come, as in "contained on average ten spots".
      return phrase;
    }
    children.set(at, children.get(at).tagged(Tags.COMPLEMENT));
    return phrase.with(children);
  }

  /** Whether the phrase opens with a preposition that words often select. */
  public static boolean isSelectable(Tree phrase) {
    return SELECTED.contains(Tags.firstWord(phrase));
  }

  private static boolean selects(Tree verb, Tree phrase) {
    if (!phrase.is("PP") || phrase.has(Tags.DISPLACED) || phrase.has("TMP")) {
      return false;
    }
    List<Tree> words = phrase.words();
    int at = Tags.indexOf(words, word -> !word.isAny(Tags.ADVERBS) && !word.is("CC"));
    String preposition = at < 0 ? "" : Tags.firstWord(words.get(at));
    if (preposition.equals("in")) {
      return SELECTS_IN.matcher(Tags.firstWord(verb)).matches();
    }
    // After a participle the treebanks give "treated with" and "required for" a tag or none alike.
    boolean free = verb.is("VBN") ? phrase.has("LOC") : Tags.isAdverbial(phrase);
    return SELECTED.contains(preposition) && !free;
  }
}

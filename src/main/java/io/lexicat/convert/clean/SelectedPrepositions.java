package io.lexicat.convert.clean;

import io.lexicat.text.English;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Decides which prepositional phrases are complements of their verb. MASC marks some of them and
 * CRAFT hardly any, so by function tags alone "lead to" and "compare it with" would be taught both
 * ways. A verb and preposition that MASC ever marks get the analysis that most of their uses there
 * have, in any treebank. Other pairs go by their tags and their position.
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

  private static final Set<String> ADVERBS = Set.of("ADVP", "RB", "PRT");
  private static final String[] MARKS = {"CLR", "DTV", "PUT"};

  private SelectedPrepositions() {}

  /** Whether each listed pair is a complement. Only the converter needs the table. */
  private static final class Learnt {
    static final Map<String, Boolean> PAIRS = new HashMap<>();

    static {
      var table = English.table("selected-prepositions");
      for (String section : List.of("complement", "adjunct")) {
        for (List<String> row : table.rows(section)) {
          row.stream()
              .skip(1)
              .forEach(p -> PAIRS.put(row.get(0) + " " + p, section.equals("complement")));
        }
      }
    }
  }

  /**
   * A prepositional phrase that stands where a complement can.
   *
   * @param at its place among the verb's sisters
   * @param pair the verb's lemma, a space and the preposition
   * @param marked whether the treebank tags it as a complement
   * @param likely whether its preposition and its position make it one
   * @param sure whether it is likely and follows a participle, as in "used as", which is a
   *     complement in CCGbank
   */
  record Use(int at, String pair, boolean marked, boolean likely, boolean sure) {}

  /** Tags each prepositional complement of a verb phrase, and takes the mark off an adjunct. */
  public static Tree mark(Tree phrase) {
    Tree marked = phrase;
    for (Use use : uses(phrase)) {
      Tree child = phrase.child(use.at);
      boolean complement =
          use.sure || Learnt.PAIRS.getOrDefault(use.pair, use.marked || use.likely);
      marked =
          marked.withChild(
              use.at,
              complement
                  ? child.tagged(Tags.COMPLEMENT)
                  : child.with(child.label().without(MARKS)));
    }
    return marked;
  }

  /** Whether the phrase opens with a preposition that words often select. */
  public static boolean isSelectable(Tree phrase) {
    return SELECTED.contains(Tags.firstWord(phrase));
  }

  /** The prepositional phrases that only objects, adverbs and their like part from the verb. */
  static List<Use> uses(Tree phrase) {
    List<Tree> children = phrase.children();
    int verb = phrase.is("VP") ? Tags.indexOf(children, child -> child.isAny(Tags.VERBS)) : -1;
    // Before the object, as in "contained on average ten spots", only the tags can tell.
    int object = Tags.lastIndexOf(children, c -> c.is("NP") && VerbComplements.ofVerb(c));
    List<Use> uses = new ArrayList<>();
    boolean direct = object < verb;
    for (int at = Math.max(verb, object) + 1; verb >= 0 && at < children.size(); at++) {
      Tree child = children.get(at);
      if (child.is("PP") && !child.has(Tags.DISPLACED) && !child.has("TMP")) {
        if (!child.isEmpty() && !child.has("PRD")) {
          uses.add(use(children.get(verb), child, at, direct));
        }
        direct = false;
      } else if (!child.isAny(ADVERBS)) {
        break;
      }
    }
    return uses;
  }

  private static Use use(Tree verb, Tree phrase, int at, boolean direct) {
    List<Tree> words = phrase.words();
    int first = Tags.indexOf(words, word -> !word.isAny(Tags.ADVERBS) && !word.is("CC"));
    String preposition = Tags.firstWord(words.get(Math.max(0, first)));
    // After a participle the treebanks give "treated with" and "required for" a tag or none alike.
    boolean free = verb.is("VBN") ? phrase.has("LOC") : Tags.isAdverbial(phrase);
    boolean likely =
        preposition.equals("in")
            ? SELECTS_IN.matcher(Tags.firstWord(verb)).matches()
            : SELECTED.contains(preposition) && !free;
    return new Use(
        at,
        English.lemmatizer().lemma(Tags.firstWord(verb), verb.name()) + " " + preposition,
        List.of(MARKS).stream().anyMatch(phrase::has),
        direct && likely,
        direct && likely && verb.is("VBN"));
  }
}

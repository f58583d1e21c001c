package io.lexicat.convert;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.Punctuation;
import io.lexicat.convert.clean.Tags;
import io.lexicat.convert.clean.Traces;
import io.lexicat.tree.Tree;
import java.util.Optional;

/** Marks heads, complements and adjuncts: sends each phrase to the analysis of its kind. */
final class Phrases {
  private Phrases() {}

  static Phrase analyse(Tree tree) {
    Optional<Integer> gap = Traces.gap(tree);
    if (gap.isPresent()) {
      return Phrase.of(ofGap(tree), new BinaryTree.Gap(gap.get()));
    } else if (tree.isEmpty()) {
      throw new ConversionException(Failure.NO_HEAD);
    } else if (tree.isLeaf()) {
      return word(tree);
    } else if (tree.has(Tags.COORDINATION)) {
      return Conjuncts.analyse(tree);
    } else if (tree.has(Tags.BRACKETED)) {
      return HeadlessPhrases.parenthesis(tree);
    } else if (WhPhrases.isAmount(tree)) {
      return WhPhrases.amount(tree);
    } else if (HeadlessPhrases.hasSpeaker(tree)) {
      return HeadlessPhrases.turn(tree);
    } else if (tree.has(Tags.MODIFIED)) {
      return headedBy(tree, Tags.indexOf(tree.children(), child -> child.has(Tags.HEAD)));
    }
    return switch (tree.name()) {
      case "NP", "NML", "NX", "WHNP", "CIT", "EQUA" -> NounPhrases.analyse(tree);
      case "QP" -> Quantities.analyse(tree);
      case "VP" -> VerbPhrases.analyse(tree);
      case "S", "SQ", "SINV" -> Clauses.analyse(tree);
      case "SBAR", "SBARQ" -> Subordinates.analyse(tree);
      case "PP", "WHPP" -> PrepositionalPhrases.analyse(tree);
      case "ADJP", "ADVP", "WHADJP", "WHADVP", "PRT" -> AdjectivePhrases.analyse(tree);
      default -> HeadlessPhrases.analyse(tree);
    };
  }

  /** A phrase of the same category as its child at {@code at}; the others are adjuncts. */
  static Phrase headedBy(Tree tree, int at) {
    Phrase head = analyse(tree.child(at));
    return tree.children().size() == 1
        ? head
        : new Phrase(
            head.own(),
            Dependents.attach(tree.children(), at, head, Dependents.NONE),
            head.changes() && !head.own().equals(Categories.N),
            -1);
  }

  /** As the argument of a verb or preposition, a bare noun is a noun phrase. */
  static Phrase argument(Tree tree) {
    Phrase phrase = analyse(tree);
    return phrase.own().equals(Categories.N) ? phrase.as(Categories.NP) : phrase;
  }

  private static Category ofGap(Tree trace) {
    return switch (trace.name()) {
      case "PP" -> Categories.PP;
      case "ADJP" -> Categories.ADJECTIVAL;
      case "VP" -> Categories.verbPhrase("b");
      case "S", "SBAR" -> trace.has("NOM") ? Categories.NP : Categories.DECLARATIVE;
      default -> Categories.NP;
    };
  }

  private static Phrase word(Tree word) {
    var node = new BinaryTree.Word(word.position());
    if (Tags.isPunctuation(word)) {
      return Phrase.of(Punctuation.category(word), node);
    } else if (word.isAny(Tags.VERBS) || word.is("TO")) {
      return Phrase.of(Categories.verbPhrase(VerbPhrases.form(word)), node);
    } else if (word.isAny(Tags.ADJECTIVES) || word.isAny(Tags.ADVERBS)) {
      return Phrase.of(Categories.ADJECTIVAL, node);
    }
    return switch (word.name()) {
      case "PRP", "PRP$", "DT", "PDT", "WP", "WDT", "WP$", "EX" -> Phrase.of(Categories.NP, node);
      case "IN", "RP", "WRB" -> Phrase.of(Categories.ADJECTIVAL, node);
      case "CC" -> Phrase.of(Categories.CONJ, node);
      case "UH" -> Phrase.of(Categories.clause("intj"), node);
      default -> Phrase.changing(Categories.N, node);
    };
  }
}

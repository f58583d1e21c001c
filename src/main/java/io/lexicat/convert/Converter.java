package io.lexicat.convert;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rules;
import io.lexicat.convert.clean.Brackets;
import io.lexicat.convert.clean.Cleaner;
import io.lexicat.convert.clean.ContractedHas;
import io.lexicat.convert.clean.CopularQuestions;
import io.lexicat.convert.clean.FlatNouns;
import io.lexicat.convert.clean.HyphenJoiner;
import io.lexicat.convert.clean.Particles;
import io.lexicat.convert.clean.Punctuation;
import io.lexicat.convert.clean.SelectedPrepositions;
import io.lexicat.convert.clean.SmallClauses;
import io.lexicat.convert.clean.Traces;
import io.lexicat.role.Roles;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Optional;

/**
 * Turns a Penn-style tree into a CCGbank-style derivation, after Hockenmaier and Steedman (2007):
 * it evens out the tree, marks heads, complements and adjuncts while making it binary, and hands
 * out categories from the root down.
 */
public final class Converter {
  /** Bounds the time that one tree takes, and the depth of its derivation. */
  static final int MAX_WORDS = 500;

  private Converter() {}

  /** Converts a tree; the result is empty if the tree holds no text. */
  public static Optional<Conversion> convert(Tree tree, Hyphens hyphens) {
    return text(tree, hyphens).map(Converter::convertText);
  }

  /** The tree over the sentence's tokens, or nothing if it holds no text. */
  public static Optional<Tree> text(Tree tree, Hyphens hyphens) {
    Tree cleaned = Cleaner.clean(tree).rewrite(Particles::mark);
    return cleaned.isEmpty()
        ? Optional.empty()
        : Optional.of(hyphens.joins(cleaned) ? HyphenJoiner.join(cleaned) : cleaned);
  }

  private static Conversion convertText(Tree text) {
    List<String> words = text.words().stream().map(Tree::text).toList();
    List<String> pos = text.words().stream().map(Tree::name).toList();
    try {
      Derivation derivation = derive(text);
      return new Conversion(
          words, pos, Optional.of(derivation), Optional.empty(), TreeRoles.of(text, derivation));
    } catch (ConversionException e) {
      return new Conversion(words, pos, Optional.empty(), Optional.of(e.failure()), Roles.NONE);
    }
  }

  private static Derivation derive(Tree text) {
    if (text.last() >= MAX_WORDS) {
      throw new ConversionException(Failure.TOO_LONG);
    }
    Derivation derivation = Assigner.assign(Phrases.analyse(prepare(text)));
    List<Derivation.Leaf> leaves = derivation.leaves();
    boolean inOrder = leaves.size() == text.last() + 1;
    for (int i = 0; i < leaves.size(); i++) {
      inOrder &= leaves.get(i).index() == i;
    }
    if (!inOrder || !Rules.replays(derivation)) {
      throw new ConversionException(Failure.NO_RULE);
    }
    return derivation;
  }

  /** Evens out the tree, so that each construction has one shape. */
  static Tree prepare(Tree text) {
    Tree tree = Repairs.mend(text).rewrite(WhPhrases::evenOut).rewrite(FlatNouns::markContent);
    tree = tree.rewrite(ContractedHas::mark);
    tree = Traces.resolve(tree.rewrite(CopularQuestions::invert).rewrite(SmallClauses::splice));
    tree = Punctuation.raise(Brackets.group(tree));
    return Coordinations.group(tree).rewrite(Adverbs::place).rewrite(SelectedPrepositions::mark);
  }
}

package io.lexicat.convert;

import static io.lexicat.ccg.Categories.N;
import static io.lexicat.ccg.Categories.NP;
import static io.lexicat.ccg.Categories.VP;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Hands out categories from the root down, and builds the derivation on the way back up. A gap is
 * an argument that its word's category keeps, and that composition carries up to its filler.
 */
final class Assigner {
  /** Twice as long as the longest category in common use. */
  private static final int MAX_CATEGORY_LENGTH = 160;

  private static final Category TOPIC = Category.parse("S/(S/NP)");

  private Assigner() {}

  static Derivation assign(Phrase root) {
    Subderivation built = build(root, root.own());
    if (!built.gaps().isEmpty()) {
      throw new ConversionException(Failure.UNBOUND_GAP);
    }
    return built.derivation();
  }

  private static Subderivation build(BinaryTree node, Category target) {
    if (target.toString().length() > MAX_CATEGORY_LENGTH) {
      throw new ConversionException(Failure.CATEGORY_TOO_LARGE);
    } else if (node instanceof BinaryTree.Word word) {
      return Subderivation.word(word.position(), target);
    } else if (node instanceof Phrase phrase) {
      return phrase(phrase, target);
    } else if (node instanceof BinaryTree.Complement complement) {
      return complement(complement, target);
    } else if (node instanceof BinaryTree.Link link) {
      return link(link, target);
    } else if (node instanceof BinaryTree.Adjunct adjunct) {
      return adjunct(adjunct, target);
    } else if (node instanceof BinaryTree.SetOff setOff) {
      return setOff(setOff, target);
    } else if (node instanceof BinaryTree.Punctuated punctuated) {
      Subderivation mark = Subderivation.word(punctuated.position(), punctuated.mark());
      return build(punctuated.head(), target).absorb(punctuated.side(), mark);
    } else if (node instanceof BinaryTree.Filled filled) {
      return filled(filled, target);
    } else if (node instanceof BinaryTree.Coordinated coordinated) {
      return build(coordinated.first(), target).coordinate(build(coordinated.rest(), target));
    } else if (node instanceof BinaryTree.Conjoined conjoined) {
      return conjoined(conjoined, target);
    } else if (node instanceof BinaryTree.Clusters clusters) {
      return clusters(clusters, target);
    } else if (node instanceof BinaryTree.Cluster cluster) {
      return cluster(cluster);
    }
    throw new ConversionException(Failure.NO_HEAD);
  }

  private static Subderivation phrase(Phrase phrase, Category target) {
    if (phrase.changes()
        && !phrase.own().matches(target)
        && !target.equals(HeadlessPhrases.REPORT)) {
      boolean gapped = phrase.node() instanceof Phrase inner && inner.binds() >= 0;
      if (gapped || Subderivation.change(phrase.own(), target).isPresent()) {
        Optional<Subderivation> changed = build(phrase.node(), phrase.own()).changeTo(target);
        if (changed.isPresent()) {
          return changed.get();
        } else if (gapped) {
          throw new ConversionException(Failure.NO_RULE);
        }
      }
    }
    Subderivation built = build(phrase.node(), target).bind(phrase.binds());
    if (phrase.changes()
        && distorts(phrase.own(), target)
        && built.derivation().leaves().size() > 2) {
      throw new ConversionException(Failure.CLAUSE_OUT_OF_PLACE);
    }
    return built;
  }

  /**
   * Whether handing down the target would take the verb's own category from it. Before a noun that
   * is CCGbank's way; elsewhere it would only put a freak category into the lexicon.
   */
  private static boolean distorts(Category own, Category target) {
    String form = own.target().feature();
    if (!own.target().is("S") || form.equals("adj") || target.target().is("N")) {
      return false;
    }
    return target.isModifier()
        || !target.target().is("S")
        || target.arity() < own.arity()
        || (target.isVerbPhrase() && !own.isVerbPhrase());
  }

  private static Subderivation complement(BinaryTree.Complement node, Category target) {
    Phrase argument = node.argument();
    if (argument.node() instanceof BinaryTree.Gap gap) {
      if (node.side() == Slash.BACKWARD) {
        throw new ConversionException(Failure.GAP_BLOCKED);
      }
      return build(node.head(), target.seekingRight(argument.own())).withGap(gap.index());
    }
    Subderivation built = build(argument, argument.own());
    boolean determiner = target.equals(NP) && built.withoutGaps().equals(N);
    Category result = determiner && node.side() == Slash.FORWARD ? Categories.NP_NB : target;
    Subderivation head = build(node.head(), Functor.of(result, node.side(), built.withoutGaps()));
    return head.join(node.side(), built, target, Failure.GAP_BLOCKED);
  }

  /** Inside a noun phrase the phrase has the category of what it follows: "(N\N)/N". */
  private static Subderivation link(BinaryTree.Link link, Category target) {
    Phrase phrase = link.phrase();
    boolean nominal = phrase.own().equals(NP) || phrase.own().equals(N);
    if (nominal && target instanceof Functor modifier && modifier.target().is("N")) {
      phrase = phrase.as(modifier.argument());
    } else if (nominal) {
      phrase = phrase.as(NP);
    }
    return complement(new BinaryTree.Complement(link.word(), Slash.FORWARD, phrase), target);
  }

  private static Subderivation adjunct(BinaryTree.Adjunct node, Category target) {
    Subderivation head = build(node.head(), target);
    Category modifier = Modifiers.of(target, node.side());
    if (node.adjunct() instanceof BinaryTree.LooseWords loose) {
      List<Integer> positions = loose.positions();
      for (int i = 0; i < positions.size(); i++) {
        int next = positions.get(node.side() == Slash.FORWARD ? i : positions.size() - 1 - i);
        head =
            head.join(node.side(), Subderivation.word(next, modifier), target, Failure.GAP_BLOCKED);
      }
      return head;
    }
    return head.join(node.side(), build(node.adjunct(), modifier), target, Failure.GAP_IN_ADJUNCT);
  }

  private static Subderivation setOff(BinaryTree.SetOff node, Category target) {
    Subderivation comma = Subderivation.word(node.comma(), Categories.COMMA);
    return build(node.phrase(), NP)
        .tryJoin(node.side(), comma, target, Rule.COMMA_TYPE_CHANGING::equals)
        .orElseGet(() -> build(node.phrase(), target).absorb(node.side(), comma));
  }

  private static Subderivation filled(BinaryTree.Filled node, Category target) {
    Subderivation open = build(node.head(), target);
    Subderivation head = open.bind(node.index());
    if (head.equals(open) || !(head.category() instanceof Functor functor)) {
      throw new ConversionException(Failure.UNBOUND_GAP);
    }
    Subderivation filler = build(node.filler(), functor.argument());
    if (node.side() == Slash.BACKWARD) {
      filler = filler.changeTo(TOPIC).orElse(filler);
    }
    return head.join(node.side(), filler, target, Failure.GAP_BLOCKED);
  }

  private static Subderivation conjoined(BinaryTree.Conjoined node, Category target) {
    Subderivation separator = build(node.separator(), node.separator().own());
    Phrase conjuncts = node.conjuncts();
    if (!conjuncts.own().matches(target) && !target.isModifier()) {
      Optional<Subderivation> unlike =
          Subderivation.conjoinsUnlike(separator.category(), conjuncts.own(), target)
              ? separator.tryJoin(
                  Slash.FORWARD,
                  build(conjuncts, conjuncts.own()),
                  Conjunct.of(target),
                  Rule.UNLIKE_CONJUNCTION::equals)
              : Optional.empty();
      if (unlike.isPresent()) {
        return unlike.get();
      }
    }
    return separator.conjoin(build(conjuncts, target));
  }

  private static Subderivation clusters(BinaryTree.Clusters node, Category target) {
    Category verb = target;
    for (int i = node.complements().size() - 1; i >= 0; i--) {
      verb = verb.seekingRight(node.complements().get(i).own());
    }
    return build(node.verb(), verb)
        .join(Slash.FORWARD, build(node.clusters(), VP), target, Failure.GAPPING);
  }

  /** Raises each complement over the verb that seeks it, and composes them all backwards. */
  private static Subderivation cluster(BinaryTree.Cluster node) {
    List<Subderivation> parts = new ArrayList<>();
    Category verb = VP;
    for (int i = node.complements().size() - 1; i >= 0; i--) {
      Phrase complement = node.complements().get(i);
      Category seeking = verb.seekingRight(complement.own());
      parts.add(
          0,
          build(complement, complement.own())
              .changeTo(verb.seekingLeft(seeking))
              .orElseThrow(() -> new ConversionException(Failure.GAPPING)));
      verb = seeking;
    }
    node.adjuncts().forEach(adjunct -> parts.add(build(adjunct, VP.seekingLeft(VP))));
    return parts.stream().reduce(Subderivation::composeBackward).orElseThrow();
  }
}

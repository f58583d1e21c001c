package io.lexicat.logic.compose;

import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Gives each argument cluster after the first a silent copy of its verb, so that <i>gave Kim a book
 * and Lee a record</i> is a coordination of two verb phrases.
 */
final class Clusters {
  private final List<Integer> origins = new ArrayList<>();
  private final BitSet copies = new BitSet();

  /**
   * A derivation without clusters.
   *
   * @param origins for each of its words, the position of the word that it is or copies
   * @param copies the positions of the copies
   */
  record Spelled(Derivation derivation, List<Integer> origins, BitSet copies) {}

  private Clusters() {}

  static Spelled spellOut(Derivation derivation) {
    var clusters = new Clusters();
    List<Derivation> nodes = derivation.nodes();
    if (nodes.stream().noneMatch(Clusters::takesClusters)) {
      return new Spelled(
          derivation,
          derivation.leaves().stream().map(Derivation.Leaf::index).toList(),
          clusters.copies);
    }
    return new Spelled(
        clusters.numbered(rewritten(derivation), new BitSet()), clusters.origins, clusters.copies);
  }

  private static boolean takesClusters(Derivation node) {
    return node instanceof Derivation.Binary step
        && step.rule() == Rule.BACKWARD_APPLICATION
        && step.left() instanceof Derivation.Leaf
        && !step.right().category().isModifier()
        && step.right() instanceof Derivation.Binary
        && applied(step.left(), step.right()).isPresent();
  }

  private static Derivation rewritten(Derivation node) {
    if (node instanceof Derivation.Binary step) {
      return takesClusters(step)
          ? applied(step.left(), step.right()).orElseThrow()
          : new Derivation.Binary(
              step.category(),
              step.rule(),
              step.headIsLeft(),
              rewritten(step.left()),
              rewritten(step.right()));
    }
    return node instanceof Derivation.Unary step
        ? new Derivation.Unary(step.category(), step.rule(), rewritten(step.child()))
        : node;
  }

  /** The verb with the phrases of a cluster, taken one by one. Nothing, if it has another shape. */
  private static Optional<Derivation> applied(Derivation verb, Derivation cluster) {
    if (cluster.category().isModifier()) {
      return Optional.of(
          new Derivation.Binary(
              verb.category(), Rule.BACKWARD_APPLICATION, true, verb, rewritten(cluster)));
    } else if (cluster instanceof Derivation.Unary raised
        && verb.category() instanceof Functor functor) {
      return Optional.of(
          new Derivation.Binary(
              functor.result(), Rule.FORWARD_APPLICATION, true, verb, rewritten(raised.child())));
    }
    if (!(cluster instanceof Derivation.Binary step)) {
      return Optional.empty();
    }
    Rule rule = step.rule();
    return switch (rule) {
      case BACKWARD_COMPOSITION ->
          applied(verb, step.left()).flatMap(part -> applied(part, step.right()));
      case COORDINATION ->
          applied(verb, step.left())
              .flatMap(
                  first ->
                      applied(verb, step.right())
                          .map(
                              next ->
                                  new Derivation.Binary(
                                      first.category(), rule, true, first, next)));
      case CONJUNCTION ->
          applied(verb, step.right())
              .map(
                  next ->
                      new Derivation.Binary(
                          Conjunct.of(next.category()), rule, false, step.left(), next));
      case LEFT_PUNCTUATION ->
          applied(verb, step.right())
              .filter(any -> step.category() instanceof Conjunct)
              .map(next -> new Derivation.Binary(next.category(), rule, false, step.left(), next));
      case RIGHT_PUNCTUATION ->
          applied(verb, step.left())
              .map(
                  first ->
                      new Derivation.Binary(first.category(), rule, true, first, step.right()));
      default -> Optional.empty();
    };
  }

  private Derivation numbered(Derivation node, BitSet met) {
    if (node instanceof Derivation.Binary step) {
      Derivation left = numbered(step.left(), met);
      return new Derivation.Binary(
          step.category(), step.rule(), step.headIsLeft(), left, numbered(step.right(), met));
    } else if (node instanceof Derivation.Unary step) {
      return new Derivation.Unary(step.category(), step.rule(), numbered(step.child(), met));
    }
    int origin = node.head().index();
    copies.set(origins.size(), met.get(origin));
    met.set(origin);
    origins.add(origin);
    return new Derivation.Leaf(node.category(), origins.size() - 1);
  }
}

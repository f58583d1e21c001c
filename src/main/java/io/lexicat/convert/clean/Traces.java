package io.lexicat.convert.clean;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides what each empty element means. An extracted or shared complement stays, as a gap, and so
 * does the null operator of a bare relative. The rest go, and leave a tag where they have something
 * to tell.
 */
public final class Traces {
  private static final Set<String> GOVERNORS = Set.of("VP", "SQ", "SINV", "PP", "ADJP");
  private static final Set<String> QUOTABLE =
      Set.of("S", "SQ", "SINV", "SBARQ", "SBAR", "FRAG", "INTJ", "UCP");

  private final Map<Integer, Tree> antecedents = new HashMap<>();

  /** For each index, the tag that its antecedent gets. */
  private final Map<Integer, String> roles = new HashMap<>();

  /** The children of inverted clauses. */
  private final List<Tree> inverting = new ArrayList<>();

  private Traces(Tree tree) {
    for (Tree node : tree.nodes()) {
      if (node.is("SINV")) {
        inverting.addAll(node.children());
      }
      boolean overt = !node.isEmpty() || node.isAny(Tags.WH_PHRASES);
      if (!node.isLeaf() && overt && node.label().index() != Label.NO_INDEX) {
        antecedents.merge(
            node.label().index(), node, (old, next) -> next.isAny(Tags.WH_PHRASES) ? next : old);
      }
    }
  }

  public static Tree resolve(Tree original) {
    Tree tree = SharedPhrases.lower(original);
    var traces = new Traces(tree);
    return traces.resolveBelow(tree).rewrite(traces::tagAntecedent);
  }

  /** The index of the gap that this tree is, if it is one. */
  public static Optional<Integer> gap(Tree tree) {
    boolean gap = tree.children().size() == 1 && tree.child(0).is(Tree.NONE);
    return gap && !tree.isAny(Tags.WH_PHRASES)
        ? Optional.of(tree.child(0).label().index())
        : Optional.empty();
  }

  /** Whether the tree holds a gap whose filler is outside it. */
  public static boolean hasOpenGap(Tree tree) {
    List<Tree> nodes = tree.nodes();
    return nodes.stream()
        .flatMap(node -> gap(node).stream())
        .anyMatch(
            index ->
                nodes.stream()
                    .noneMatch(n -> !n.isLeaf() && gap(n).isEmpty() && n.label().index() == index));
  }

  private Tree resolveBelow(Tree phrase) {
    Tree result = phrase;
    List<Tree> children = new ArrayList<>();
    for (Tree child : phrase.children()) {
      if (child.isWord()) {
        children.add(child);
      } else if (!child.isEmpty()) {
        Tree resolved = resolveBelow(child);
        children.add(reports(child) ? resolved.tagged(Tags.REPORTING) : resolved);
        if (phrase.is("VP")) {
          extractedSubject(child).ifPresent(children::add);
        }
      } else if (child.isAny(Tags.WH_PHRASES)) {
        children.add(child);
      } else {
        asGap(phrase, child).ifPresent(children::add);
        if (phrase.is("PP") && child.is("NP") && trace(child, "*").isPresent()) {
          result = result.tagged(Tags.STRANDED);
        } else if (trace(child, "*EXP*").isPresent()) {
          result = result.tagged(Tags.EXPLETIVE);
        }
      }
    }
    return result.with(children);
  }

  private Optional<Tree> asGap(Tree parent, Tree empty) {
    trace(empty, "*ICH*").ifPresent(trace -> roles.put(index(trace), Tags.DISPLACED));
    trace(empty, "*EXP*").ifPresent(trace -> roles.put(index(trace), Tags.COMPLEMENT));
    Optional<Tree> shared = trace(empty, "*RNR*");
    if (shared.isPresent()) {
      roles.put(index(shared.get()), Tags.SHARED);
      return shared;
    }
    Optional<Tree> found = trace(empty, "*T*");
    Tree antecedent = found.map(trace -> antecedents.get(index(trace))).orElse(null);
    if (found.isEmpty() || antecedent == null || !isComplement(parent, found.get())) {
      return Optional.empty();
    }
    Tree trace = found.get();
    if (antecedent.isAny(Tags.WH_PHRASES)) {
      return Optional.of(trace.tagged(Tags.COMPLEMENT));
    }
    if (antecedent.isAny(QUOTABLE) || trace.isAny(QUOTABLE) || inverting.contains(antecedent)) {
      roles.put(index(trace), Tags.FRONTED);
    } else if (antecedent.is("NP") && trace.is("NP") && antecedent.last() < parent.first()) {
      roles.put(index(trace), Tags.TOPIC);
      return Optional.of(trace.tagged(Tags.COMPLEMENT));
    }
    return Optional.empty();
  }

  public static boolean isComplement(Tree parent, Tree trace) {
    if (!parent.isAny(GOVERNORS) || (trace.has("SBJ") && !trace.has(Tags.COMPLEMENT))) {
      return false;
    }
    return parent.is("PP")
        ? !trace.is("ADVP") || !Tags.isAdverbial(trace)
        : VerbComplements.ofVerb(trace);
  }

  /** In "who she said left", "said" takes the verb phrase "left" and then the missing subject. */
  private Optional<Tree> extractedSubject(Tree complement) {
    if (!complement.is("SBAR")
        || Tags.isAdverbial(complement)
        || complement.children().stream().anyMatch(c -> c.isAny(Tags.WH_PHRASES) || c.isWord())) {
      return Optional.empty();
    }
    return complement.children().stream()
        .flatMap(clause -> clause.children().stream())
        .filter(child -> child.has("SBJ") && child.isEmpty())
        .flatMap(subject -> trace(subject, "*T*").stream())
        .filter(trace -> antecedents.containsKey(index(trace)))
        .map(trace -> trace.with(Label.of("NP").with(Tags.COMPLEMENT)))
        .findFirst();
  }

  /** Whether this is a parenthetical whose verb's complement is the sentence around it. */
  private boolean reports(Tree phrase) {
    return phrase.is("PRN")
        && phrase.nodes().stream()
            .filter(node -> node.isAny(QUOTABLE) && node.isEmpty())
            .flatMap(node -> trace(node, "*T*").stream())
            .map(trace -> antecedents.getOrDefault(index(trace), phrase))
            .anyMatch(whole -> whole.first() <= phrase.first() && whole.last() >= phrase.last());
  }

  private Tree tagAntecedent(Tree phrase) {
    String role = roles.get(phrase.label().index());
    return role == null || phrase.isEmpty() ? phrase : phrase.tagged(role);
  }

  /** The first phrase within an empty one that is a trace of this kind. */
  public static Optional<Tree> trace(Tree empty, String kind) {
    return empty.nodes().stream()
        .filter(node -> node.children().size() == 1 && node.child(0).is(Tree.NONE))
        .filter(node -> node.child(0).text().equals(kind))
        .findFirst();
  }

  static int index(Tree trace) {
    return trace.child(0).label().index();
  }
}

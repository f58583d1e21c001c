package io.lexicat.convert;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.convert.clean.Tags;
import io.lexicat.role.FunctionTag;
import io.lexicat.role.Roles;
import io.lexicat.score.Parts;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Carries a tree's function tags and understood subjects over to the heads of its derivation. */
final class TreeRoles {
  private static final Set<String> SILENT_SUBJECTS = Set.of("*PRO*", "*");
  private static final Set<String> NON_FINITE = Set.of("to", "ng", "pss");

  private final List<Tree> words;
  private final List<Derivation.Leaf> leaves;
  private final List<Integer> heads;

  /** By index, the phrase that a trace stands for. For a relative pronoun that is its noun. */
  private final Map<Integer, Tree> antecedents = new HashMap<>();

  private TreeRoles(Tree text, Derivation derivation) {
    words = text.words();
    leaves = derivation.leaves();
    heads = Parts.of(derivation).heads();
    text.nodes().forEach(this::noteAntecedent);
  }

  static Roles of(Tree text, Derivation derivation) {
    var reader = new TreeRoles(text, derivation);
    Map<Integer, FunctionTag> functions = new HashMap<>();
    Map<Integer, Integer> subjects = new HashMap<>();
    for (Tree node : text.nodes()) {
      function(node)
          .ifPresent(tag -> reader.head(node).ifPresent(w -> functions.putIfAbsent(w, tag)));
      reader.addSubject(node, subjects);
    }
    return new Roles(functions, subjects);
  }

  private void noteAntecedent(Tree node) {
    if (!node.isLeaf() && node.label().index() != Label.NO_INDEX) {
      antecedents.putIfAbsent(node.label().index(), node);
    }
    if (node.is("NP") && !node.isEmpty() && node.child(0).is("NP")) {
      node.children().stream()
          .filter(child -> child.is("SBAR") && !child.isEmpty())
          .map(relative -> relative.child(0))
          .filter(opener -> opener.is("WHNP") && opener.words().size() <= 1)
          .forEach(opener -> antecedents.put(opener.label().index(), node.child(0)));
    }
  }

  /** The treebanks put the agent's tag on the object of "by", and now and then on the whole. */
  private static Optional<FunctionTag> function(Tree phrase) {
    if (phrase.is("PP")
        && (phrase.has("LGS") || phrase.children().stream().anyMatch(c -> c.has("LGS")))) {
      return Optional.of(FunctionTag.LGS);
    }
    return phrase.label().tags().stream()
        .flatMap(tag -> FunctionTag.named(tag).stream())
        .filter(tag -> tag != FunctionTag.LGS)
        .findFirst();
  }

  private void addSubject(Tree clause, Map<Integer, Integer> subjects) {
    int subject = Tags.indexOf(clause.children(), child -> child.has("SBJ"));
    int predicate = Tags.indexOf(clause.children(), child -> child.is("VP"));
    if (!clause.is("S") || clause.has("IMP") || subject < 0 || predicate < 0) {
      return;
    }
    Optional<Tree> trace = trace(clause.child(subject));
    Optional<Integer> verb = head(clause.child(predicate));
    if (trace.isEmpty() || !SILENT_SUBJECTS.contains(trace.get().text()) || verb.isEmpty()) {
      return;
    }
    int understood = antecedent(clause.child(subject)).flatMap(this::head).orElse(Roles.NOBODY);
    Category category = leaves.get(verb.get()).category();
    String form = category.target().feature();
    // A bare verb whose subject is linked to nothing is a command.
    boolean bare = form.equals("b") && understood != Roles.NOBODY;
    if ((NON_FINITE.contains(form) || bare) && understood != verb.get()) {
      subjects.put(verb.get(), understood);
    }
  }

  private static Optional<Tree> trace(Tree phrase) {
    return phrase.isEmpty()
        ? phrase.nodes().stream().filter(Tree::isLeaf).findFirst()
        : Optional.empty();
  }

  /** Follows a chain of traces to the phrase that is spoken, if it ends in one. */
  private Optional<Tree> antecedent(Tree silent) {
    Set<Integer> followed = new HashSet<>(Set.of(Label.NO_INDEX));
    Tree phrase = silent;
    while (phrase != null && phrase.isEmpty()) {
      int index = trace(phrase).map(leaf -> leaf.label().index()).orElse(Label.NO_INDEX);
      phrase = followed.add(index) ? antecedents.get(index) : null;
    }
    return Optional.ofNullable(phrase);
  }

  /** The first word of a phrase that hangs from none of its other words. */
  private Optional<Integer> head(Tree phrase) {
    int first = phrase.first();
    int last = phrase.last();
    for (int word = first; word <= last; word++) {
      if ((heads.get(word) < first || heads.get(word) > last)
          && !Tags.isPunctuation(words.get(word))) {
        return Optional.of(word);
      }
    }
    return Optional.empty();
  }
}

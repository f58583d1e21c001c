package io.lexicat.ccg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The scratch space of one step: head variables, which of them are one, and what fills them. */
final class Bindings {
  private final List<Integer> parents = new ArrayList<>();
  private final List<Set<Integer>> fillers = new ArrayList<>();
  private final List<Heads.Slot> slots = new ArrayList<>();

  int newVariable() {
    parents.add(parents.size());
    fillers.add(new HashSet<>());
    return parents.size() - 1;
  }

  /** A new variable for each part of the category. */
  Indexed newVariables(Category category) {
    if (category instanceof Conjunct conjunct) {
      return newVariables(conjunct.phrase());
    }
    return category instanceof Functor functor
        ? Indexed.functor(
            newVariable(), newVariables(functor.result()), newVariables(functor.argument()))
        : Indexed.atom(newVariable());
  }

  /** Takes in a child's variables under new names. */
  Indexed add(Heads heads) {
    int offset = parents.size();
    for (Set<Integer> words : heads.fillers()) {
      fillers.get(newVariable()).addAll(words);
    }
    heads.openSlots().forEach(slot -> slots.add(slot.on(slot.variable() + offset)));
    return heads.variables().renamed(variable -> variable + offset);
  }

  void fill(int variable, int word) {
    fillers.get(find(variable)).add(word);
  }

  void open(Heads.Slot slot) {
    slots.add(slot);
  }

  void join(int a, int b) {
    int kept = find(a);
    int dropped = find(b);
    if (kept != dropped) {
      parents.set(dropped, kept);
      fillers.get(kept).addAll(fillers.get(dropped));
    }
  }

  /** Joins the variables of two categories, part by part, as far as their shapes agree. */
  void unify(Indexed a, Indexed b) {
    join(a.variable(), b.variable());
    if (!a.parts().isEmpty() && !b.parts().isEmpty()) {
      unify(a.result(), b.result());
      unify(a.argument(), b.argument());
    }
  }

  /** Reports the slots that are now filled, and keeps what the result can still reach. */
  Heads close(Category category, Indexed result, Consumer<Dependency> filled) {
    Map<Integer, Integer> names = new HashMap<>();
    List<Set<Integer>> kept = new ArrayList<>();
    Indexed variables =
        result.renamed(
            variable ->
                names.computeIfAbsent(
                    find(variable),
                    root -> {
                      kept.add(Set.copyOf(fillers.get(root)));
                      return kept.size() - 1;
                    }));
    Set<Heads.Slot> open = new HashSet<>();
    for (Heads.Slot slot : slots) {
      int root = find(slot.variable());
      Integer name = names.get(root);
      if (fillers.get(root).isEmpty() && name != null) {
        open.add(slot.on(name));
      }
      for (int word : fillers.get(root)) {
        if (word != slot.head()) {
          filled.accept(new Dependency(slot.head(), slot.category(), slot.number(), word));
        }
      }
    }
    return new Heads(category, variables, kept, open);
  }

  int find(int variable) {
    int root = variable;
    while (parents.get(root) != root) {
      root = parents.get(root);
    }
    return root;
  }
}

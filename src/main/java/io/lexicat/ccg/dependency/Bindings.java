package io.lexicat.ccg.dependency;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Functor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The scratch space of one step, or of a whole derivation: head variables, which of them are one,
 * and what fills them.
 */
final class Bindings {
  private int[] parents = new int[16];

  /** By variable, of which only those that are their own parents count. Each set is immutable. */
  private final List<Set<Integer>> fillers = new ArrayList<>();

  private final List<Heads.Slot> slots = new ArrayList<>();

  int newVariable() {
    int variable = fillers.size();
    if (variable == parents.length) {
      parents = Arrays.copyOf(parents, 2 * variable);
    }
    parents[variable] = variable;
    fillers.add(Set.of());
    return variable;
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
    int offset = fillers.size();
    for (Set<Integer> words : heads.fillers()) {
      fillers.set(newVariable(), words);
    }
    heads.openSlots().forEach(slot -> slots.add(slot.on(slot.variable() + offset)));
    return heads.variables().renamed(variable -> variable + offset);
  }

  void fill(int variable, int word) {
    addFillers(find(variable), Set.of(word));
  }

  void open(Heads.Slot slot) {
    slots.add(slot);
  }

  void join(int a, int b) {
    int kept = find(a);
    int dropped = find(b);
    if (kept != dropped) {
      parents[dropped] = kept;
      addFillers(kept, fillers.get(dropped));
    }
  }

  private void addFillers(int root, Set<Integer> words) {
    if (fillers.get(root).isEmpty()) {
      fillers.set(root, words);
    } else if (!words.isEmpty()) {
      Set<Integer> all = new HashSet<>(fillers.get(root));
      all.addAll(words);
      fillers.set(root, Set.copyOf(all));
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
                      kept.add(fillers.get(root));
                      return kept.size() - 1;
                    }));
    report(0, filled);
    Set<Heads.Slot> open = new HashSet<>();
    for (Heads.Slot slot : slots) {
      Integer name = names.get(find(slot.variable()));
      if (name != null) {
        open.add(slot.on(name));
      }
    }
    return new Heads(category, variables, kept, open);
  }

  /** How many slots are open. */
  int openSlots() {
    return slots.size();
  }

  /** Reports and closes the slots that are now filled, of the open ones from {@code first} on. */
  void report(int first, Consumer<Dependency> filled) {
    int kept = first;
    for (int i = first; i < slots.size(); i++) {
      Heads.Slot slot = slots.get(i);
      Set<Integer> words = fillers.get(find(slot.variable()));
      if (words.isEmpty()) {
        slots.set(kept++, slot);
      } else {
        for (int word : words) {
          if (word != slot.head()) {
            filled.accept(new Dependency(slot.head(), slot.category(), slot.number(), word));
          }
        }
      }
    }
    while (slots.size() > kept) {
      slots.remove(slots.size() - 1);
    }
  }

  int find(int variable) {
    int root = variable;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}

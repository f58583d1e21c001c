package io.lexicat.convert.ltag;

import io.lexicat.convert.LtagHeads;
import io.lexicat.convert.clean.Punctuation;
import io.lexicat.convert.clean.Tags;
import io.lexicat.convert.clean.Traces;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * A Penn-style tree with a grammar's labels, in which each child has its role.
 *
 * @param position a word's place in the sentence, and -1 for a phrase or a silent argument
 */
record RoleTree(String label, Role role, List<RoleTree> children, int position) {
  enum Role {
    HEAD,
    ARGUMENT,
    NULL,
    TRACE,
    CO_ANCHOR,
    ADJUNCT,
    /** The word or mark that joins the next {@link #CONJUNCT} to the head. */
    CONJUNCTION,
    CONJUNCT;

    /** Whether such a child has a node in its head's tree. */
    boolean isSelected() {
      return this == ARGUMENT || this == NULL || this == TRACE || this == CO_ANCHOR;
    }
  }

  /** Marks a tree that {@link LtagSource} has prepared. */
  static RoleTree of(Tree source) {
    return of(source, Role.HEAD);
  }

  private static RoleTree of(Tree tree, Role role) {
    String label = LtagLabels.of(tree);
    if (tree.isWord() || tree.isEmpty()) {
      return new RoleTree(label.isEmpty() ? "X" : label, role, List.of(), tree.position());
    }
    List<Role> roles = tree.has(Tags.COORDINATION) ? conjuncts(tree.children()) : roles(tree);
    List<RoleTree> children = new ArrayList<>();
    for (int i = 0; i < roles.size(); i++) {
      if (!tree.child(i).isEmpty() || roles.get(i).isSelected()) {
        children.add(of(tree.child(i), roles.get(i)));
      }
    }
    var marked = new RoleTree(label, role, children, -1);
    return label.isEmpty() ? marked.labelled(marked.head().label) : marked;
  }

  private static List<Role> roles(Tree phrase) {
    int head = LtagHeads.head(phrase);
    List<Role> roles = new ArrayList<>();
    for (Tree child : phrase.children()) {
      int at = roles.size();
      if (at == head) {
        roles.add(Role.HEAD);
      } else if (LtagHeads.isCoAnchored(phrase, head, at)) {
        roles.add(Role.CO_ANCHOR);
      } else if (!LtagHeads.isComplement(phrase, head, at)) {
        roles.add(Role.ADJUNCT);
      } else if (child.isEmpty()) {
        roles.add(Traces.trace(child, "*T*").isPresent() ? Role.TRACE : Role.NULL);
      } else {
        roles.add(Role.ARGUMENT);
      }
    }
    return roles;
  }

  /** Of the marks and words between two conjuncts, a conjunction joins them, or else a comma. */
  private static List<Role> conjuncts(List<Tree> children) {
    List<Role> roles = new ArrayList<>(List.of(Role.HEAD));
    int link = -1;
    for (Tree child : children.subList(1, children.size())) {
      boolean joined = link >= 0 && Tags.isConjunction(children.get(link));
      boolean conjunction = Tags.isConjunction(child) && !child.isEmpty();
      if ((conjunction && !joined) || (link < 0 && Punctuation.separates(child))) {
        link = roles.size();
      } else if (link >= 0 && !Tags.isPunctuation(child) && !child.isEmpty()) {
        roles.set(link, Role.CONJUNCTION);
        roles.add(Role.CONJUNCT);
        link = -1;
        continue;
      }
      roles.add(Role.ADJUNCT);
    }
    return roles;
  }

  boolean isWord() {
    return position >= 0;
  }

  RoleTree head() {
    return children.stream().filter(child -> child.role == Role.HEAD).findFirst().orElseThrow();
  }

  /** The position of the word that heads this tree. */
  int headWord() {
    return isWord() ? position : head().headWord();
  }

  boolean hasSelected() {
    return children.stream().anyMatch(child -> child.role.isSelected());
  }

  /** Whether the phrase only adds adjuncts or conjuncts to a head with its own label. */
  boolean isLayer() {
    return !isWord() && head().label.equals(label) && !hasSelected();
  }

  RoleTree labelled(String other) {
    return new RoleTree(other, role, children, position);
  }
}

package io.lexicat.logic.compose;

import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A logical form under composition: its nodes, and relations between variables that unify. */
final class FormBuilder {
  private final List<Node> nodes = new ArrayList<>();
  private final List<Integer> parents = new ArrayList<>();
  private final List<Integer> values = new ArrayList<>();

  /** Their ends are variables. */
  private final List<Link> links = new ArrayList<>();

  int newVariable() {
    parents.add(parents.size());
    values.add(LogicalForm.NONE);
    return parents.size() - 1;
  }

  /** Adds a node, and returns a variable that stands for it. */
  int add(Node node) {
    int variable = newVariable();
    values.set(variable, nodes.size());
    nodes.add(node);
    return variable;
  }

  /** Two nodes never become one: where a step asks for that, each keeps its own relations. */
  void unify(int a, int b) {
    if (!isBound(b)) {
      parents.set(find(b), find(a));
    } else if (!isBound(a)) {
      parents.set(find(a), find(b));
    }
  }

  boolean isBound(int variable) {
    return value(variable) != LogicalForm.NONE;
  }

  Node node(int variable) {
    return nodes.get(value(variable));
  }

  void give(int variable, Attribute attribute) {
    nodes.set(value(variable), node(variable).with(attribute));
  }

  void link(int head, Relation relation, int dependent) {
    links.add(new Link(head, relation, dependent));
  }

  /** Removes the links that meet a test, and returns them. */
  List<Link> unlink(Predicate<Link> test) {
    List<Link> removed = links.stream().filter(test).toList();
    links.removeAll(removed);
    return removed;
  }

  boolean same(int a, int b) {
    return find(a) == find(b);
  }

  /** Leaves out the relations that nothing filled, and any that close a false cycle. */
  LogicalForm finish(List<Integer> heads) {
    List<Link> filled =
        links.stream()
            .filter(link -> isBound(link.head()) && isBound(link.dependent()))
            .map(link -> new Link(value(link.head()), link.relation(), value(link.dependent())))
            .toList();
    List<Integer> tops = heads.stream().filter(this::isBound).map(this::value).toList();
    return LogicalForm.mended(nodes, filled, tops);
  }

  private int value(int variable) {
    return values.get(find(variable));
  }

  private int find(int variable) {
    int root = variable;
    while (parents.get(root) != root) {
      root = parents.get(root);
    }
    return root;
  }
}

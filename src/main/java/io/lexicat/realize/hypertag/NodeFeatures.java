package io.lexicat.realize.hypertag;

import io.lexicat.learn.Evidence;
import io.lexicat.learn.Hashes;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Relation;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The features of a node for the hypertagger and its POS tagger (Espinosa, White and Mehay 2008,
 * section 3.2): lexical ones, those of the graph's structure, attributes, and likely POS tags. A
 * change to them makes saved models wrong.
 */
final class NodeFeatures {
  private final LogicalForm form;
  private final NodeFacts facts;

  NodeFeatures(LogicalForm form, Set<FeatureGroup> groups) {
    this.form = form;
    this.facts = new NodeFacts(form, groups);
  }

  Evidence forPos(int n) {
    Evidence out = ofGraph(n);
    for (int length = 1; length <= 4; length++) {
      out.add(40, facts.affix(n, length), facts.attributes(n));
      out.add(41, facts.affix(n, -length));
    }
    return out;
  }

  /** Takes each node's likely POS tags, or none at all. */
  Evidence forCategory(int n, List<TagChoices> pos) {
    Evidence out = ofGraph(n);
    if (pos.isEmpty()) {
      return out;
    }
    long role = facts.role(n);
    long frame = facts.frame(n);
    int parent = form.content(facts.parent(n));
    long own = best(pos, n);
    addLikely(out, 50, pos, n, Hashes.mix(role, frame));
    addLikely(out, 51, pos, parent, Hashes.mix(role, frame));
    out.add(52, own, role, best(pos, parent), facts.role(parent));
    out.add(53, facts.predicate(n), role, best(pos, parent), facts.attributes(parent));
    out.add(
        54,
        role,
        frame,
        best(pos, parent),
        facts.role(parent),
        best(pos, form.content(facts.parent(parent))));
    long arguments = 0;
    for (Link link : form.from(n)) {
      int child = form.content(link.dependent());
      long relation = NodeFacts.name(link.relation());
      addLikely(out, 55, pos, child, Hashes.mix(relation, own));
      if (link.relation().isArgument()) {
        arguments =
            Hashes.mix(Hashes.mix(arguments, relation), coarse(pos, child) + facts.frame(child));
        out.add(56, facts.predicate(n), relation, best(pos, child), facts.frame(child));
      }
    }
    out.add(57, arguments, facts.attributes(n), role);
    out.add(58, arguments, role, coarse(pos, parent), facts.role(parent));
    out.add(59, arguments, facts.predicate(n), facts.attributes(n));
    return out;
  }

  private Evidence ofGraph(int n) {
    Evidence out = new Evidence();
    long word = facts.predicate(n);
    long attributes = facts.attributes(n);
    long role = facts.role(n);
    long frame = facts.frame(n);
    int parent = facts.parent(n);
    int head = form.content(parent);
    int grandparent = facts.parent(parent);
    long roles = 0;
    for (Link link : form.to(n)) {
      roles += Hashes.mix(1, NodeFacts.name(link.relation()));
    }
    out.add(1, word);
    out.add(2, word, role, frame);
    out.add(3, word, attributes, frame);
    out.add(4, role, frame, attributes);
    out.add(5, roles, frame, form.from(n).size());
    out.add(6, facts.shape(n), role, attributes, frame);
    out.add(7, role, frame, facts.predicate(head));
    out.add(8, word, role, facts.predicate(head));
    out.add(9, role, frame, facts.attributes(head), facts.frame(head), facts.role(parent));
    out.add(10, word, role, facts.attributes(head), facts.frame(head), facts.role(parent));
    out.add(
        11,
        role,
        frame,
        facts.role(parent),
        facts.role(grandparent),
        facts.attributes(grandparent),
        facts.frame(grandparent));
    out.add(
        12, role, frame, facts.predicate(head), facts.role(parent), facts.predicate(grandparent));
    out.add(13, word, role, facts.weight(n), facts.attributes(head));
    out.add(14, role, frame, facts.shape(n), facts.shape(head), facts.role(parent));
    out.add(
        15,
        role,
        frame,
        attributes,
        facts.attributes(form.whole(n)),
        facts.predicate(form.whole(n)));
    for (Link link : form.from(n)) {
      int child = form.content(link.dependent());
      long relation = NodeFacts.name(link.relation());
      long kind = Hashes.mix(facts.attributes(child), facts.frame(child));
      out.add(20, relation, facts.predicate(child), frame);
      out.add(21, relation, kind, frame, role);
      if (link.relation().isArgument()) {
        long shared = sharing(n, child);
        out.add(22, word, relation, facts.predicate(child));
        out.add(23, word, relation, kind, shared);
        out.add(24, relation, kind, shared, attributes, frame, form.isInTree(link) ? 1 : 0);
        out.add(25, word, relation, facts.weight(link.dependent()));
        out.add(
            26,
            word,
            relation,
            facts.predicate(form.content(form.dependent(child, Relation.ARG0))));
        out.add(
            27, relation, facts.predicate(child), facts.attributes(head), facts.frame(head), role);
      }
    }
    // A bit for each relation that the parent has.
    long siblings = 0;
    for (Link link : parent < 0 ? List.<Link>of() : form.from(parent)) {
      siblings |= 1L << (Hashes.mix(0, NodeFacts.name(link.relation())) >>> 58);
      if (link.relation().isAdjunct() && link.dependent() != n && form.from(parent).size() < 8) {
        out.add(30, role, frame, facts.predicate(link.dependent()));
      }
    }
    out.add(31, role, frame, siblings, facts.attributes(head));
    out.add(32, word, role, siblings);
    return out;
  }

  /** The relations by which an argument, or a node below it, has the word or a neighbour of it. */
  private long sharing(int node, int argument) {
    long shared = 0;
    List<Integer> near = new ArrayList<>(List.of(node));
    form.adjunction(node).ifPresent(link -> near.add(link.head()));
    form.from(node).stream()
        .filter(l -> l.relation().isArgument())
        .forEach(l -> near.add(l.dependent()));
    for (int i = 0; i < near.size(); i++) {
      for (Link link : form.to(near.get(i))) {
        if (link.head() > node
            && link.relation().isArgument()
            && form.isBelow(link.head(), argument)) {
          shared +=
              Hashes.mix(
                  Hashes.mix(i, NodeFacts.name(link.relation())), link.head() == argument ? 1 : 0);
        }
      }
    }
    return shared;
  }

  private static void addLikely(
      Evidence out, int template, List<TagChoices> pos, int node, long context) {
    for (ScoredTag tag : node < 0 ? List.<ScoredTag>of() : pos.get(node).tags()) {
      out.addReal(tag.probability(), template, tag.label().hashCode(), context);
    }
  }

  private static long best(List<TagChoices> pos, int node) {
    return node < 0 ? 0 : pos.get(node).best().label().hashCode();
  }

  private static long coarse(List<TagChoices> pos, int node) {
    return node < 0 ? 0 : pos.get(node).best().label().charAt(0);
  }
}

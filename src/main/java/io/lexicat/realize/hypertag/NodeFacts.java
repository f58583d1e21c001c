package io.lexicat.realize.hypertag;

import io.lexicat.learn.Hashes;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import java.util.Locale;
import java.util.Set;

/** What features say of each node of a logical form, as hashes. A missing node gives 0. */
public final class NodeFacts {
  private final LogicalForm form;
  private final long[] predicates;
  private final long[] shapes;
  private final long[] attributes;
  private final long[] frames;
  private final int[] sizes;

  public NodeFacts(LogicalForm form, Set<FeatureGroup> groups) {
    this.form = form;
    predicates = new long[form.size()];
    shapes = new long[form.size()];
    attributes = new long[form.size()];
    frames = new long[form.size()];
    sizes = new int[form.size()];
    for (int n = form.size() - 1; n >= 0; n--) {
      Node node = form.node(n);
      if (groups.contains(FeatureGroup.LEXICAL)) {
        predicates[n] = Hashes.of(Word.folded(Word.last(node.predicate())));
        shapes[n] = shapeOf(node.predicate());
      }
      for (Attribute attribute :
          groups.contains(FeatureGroup.ATTRIBUTES) ? node.attributes() : Set.<Attribute>of()) {
        boolean agrees = node.isTensed() && attribute.feature().equals("num");
        attributes[n] += attribute.isSuperficial() || agrees ? 0 : Hashes.of(attribute.name());
      }
      sizes[n]++;
      for (Link link : form.from(n)) {
        if (link.relation().isArgument() || link.relation() == Relation.FIRST) {
          frames[n] = Hashes.mix(frames[n], name(link.relation()));
        }
        sizes[n] += form.isInTree(link) ? sizes[link.dependent()] : 0;
      }
    }
  }

  /** The kinds of a word's characters, with runs cut to two. */
  private static long shapeOf(String word) {
    long shape = 1;
    int previous = -1;
    int run = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      int kind =
          Character.isUpperCase(c)
              ? 'A'
              : Character.isLetter(c) ? 'a' : Character.isDigit(c) ? '0' : c;
      run = kind == previous ? run + 1 : 0;
      shape = run < 2 ? Hashes.mix(shape, kind) : shape;
      previous = kind;
    }
    return shape;
  }

  public static long name(Relation relation) {
    return relation.toString().hashCode();
  }

  public long predicate(int node) {
    return node < 0 ? 0 : predicates[node];
  }

  /** The last characters of the predicate, or the first if {@code length} is negative. */
  public long affix(int node, int length) {
    String text = predicates[node] == 0 ? "" : form.node(node).predicate().toLowerCase(Locale.ROOT);
    int kept = Math.min(text.length(), Math.abs(length));
    return Hashes.of(length < 0 ? text.substring(0, kept) : text.substring(text.length() - kept));
  }

  public long shape(int node) {
    return node < 0 ? 0 : shapes[node];
  }

  public long attributes(int node) {
    return node < 0 ? 0 : attributes[node];
  }

  /** The relations of the node's arguments. */
  public long frame(int node) {
    return node < 0 ? 0 : frames[node];
  }

  /** The number of nodes in the tree under a node, on a logarithmic scale. */
  public int weight(int node) {
    return node < 0 ? 0 : bucket(sizes[node]);
  }

  public int size(int node) {
    return sizes[node];
  }

  /** Small counts stand for themselves, and then there are two classes to each doubling. */
  public static int bucket(int count) {
    return count < 5 ? count : Long.SIZE - Long.numberOfLeadingZeros((long) count * count);
  }

  /** The head of the node, or of the coordination that it is in. */
  public int parent(int node) {
    return node < 0
        ? LogicalForm.NONE
        : form.parent(form.whole(node)).map(Link::head).orElse(LogicalForm.NONE);
  }

  /** The relation to that head. */
  public long role(int node) {
    return node < 0
        ? 0
        : form.parent(form.whole(node)).map(link -> name(link.relation())).orElse(1L);
  }
}

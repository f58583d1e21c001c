package io.lexicat.uima.cas;

import io.lexicat.ccg.Category;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import io.lexicat.realize.hypertag.NodeTags;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Spelling;
import io.lexicat.type.Hypertag;
import io.lexicat.type.LfGraph;
import io.lexicat.type.LfNode;
import io.lexicat.type.LfRelation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;

/**
 * A logical form in a CAS, where other components may have changed it.
 *
 * @param nodes the structure of each of the form's nodes
 */
record CasGraph(LogicalForm form, List<LfNode> nodes) {
  /**
   * Reads what the roots reach. A fault is an {@link IllegalArgumentException} that names the node.
   */
  static CasGraph read(LfGraph graph) {
    List<LfNode> met = new ArrayList<>();
    IdentityHashMap<LfNode, Integer> places = new IdentityHashMap<>();
    ToIntFunction<LfNode> place =
        node ->
            places.computeIfAbsent(
                node,
                unused -> {
                  met.add(node);
                  return met.size() - 1;
                });
    List<Integer> tops = LfLayer.list(graph.getRoots()).stream().map(place::applyAsInt).toList();
    List<Node> nodes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    IdentityHashMap<Node, LfNode> structures = new IdentityHashMap<>();
    for (int n = 0; n < met.size(); n++) {
      Node node = node(met.get(n));
      nodes.add(node);
      structures.put(node, met.get(n));
      for (LfRelation relation : LfLayer.list(met.get(n).getRelations())) {
        String name = String.valueOf(relation.getName());
        if (relation.getDependent() == null) {
          throw new IllegalArgumentException(
              "node " + node.id() + " has a relation without a dependent");
        }
        links.add(
            new Link(
                n,
                Relation.named(name)
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "node "
                                    + node.id()
                                    + " has the unknown relation \""
                                    + name
                                    + "\", which is none of "
                                    + Arrays.toString(Relation.values()))),
                place.applyAsInt(relation.getDependent())));
      }
    }
    LogicalForm form = LogicalForm.of(nodes, links, tops);
    return new CasGraph(
        form,
        IntStream.range(0, form.size())
            .mapToObj(n -> Objects.requireNonNull(structures.get(form.node(n))))
            .toList());
  }

  private static Node node(LfNode stored) {
    String id = Objects.requireNonNullElse(stored.getId(), "without an id");
    if (stored.getPredicate() == null || stored.getPredicate().isBlank()) {
      throw new IllegalArgumentException("node " + id + " has no predicate");
    }
    Set<Attribute> attributes = EnumSet.noneOf(Attribute.class);
    for (String feature : Attribute.features()) {
      String value = LfLayer.declared(stored, feature).map(stored::getStringValue).orElse(null);
      if (value != null) {
        attributes.add(
            Attribute.of(feature, value)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "node "
                                + id
                                + " has the unknown "
                                + feature
                                + " \""
                                + value
                                + "\", which is none of "
                                + Attribute.of(feature).stream().map(Attribute::value).toList())));
      }
    }
    return new Node(
        id,
        Spelling.oneLine(stored.getPredicate().strip()),
        attributes,
        LfLayer.strings(stored, "synonyms").stream()
            .filter(lemma -> !lemma.isBlank())
            .map(lemma -> Spelling.oneLine(lemma.strip()))
            .toList(),
        LfLayer.declared(stored, "textEnd")
            .filter(end -> stored.getLongValue(end) > 0)
            .map(any -> new Node.Offsets(stored.getTextBegin(), stored.getTextEnd())));
  }

  /** Gives tags to the nodes that lack them. */
  public void addTags(List<NodeTags> tags) {
    for (int n = 0; n < nodes.size(); n++) {
      LfNode node = nodes.get(n);
      if (LfLayer.list(node.getPosTags()).isEmpty()) {
        node.setPosTags(store(node.getJCas(), tags.get(n).pos()));
      }
      if (LfLayer.list(node.getHypertags()).isEmpty()) {
        node.setHypertags(store(node.getJCas(), tags.get(n).categories()));
      }
    }
  }

  /** The nodes' tags, which they must have. */
  public List<NodeTags> tags() {
    nodes.forEach(CasGraph::requireCategories);
    return nodes.stream()
        .map(
            node ->
                new NodeTags(choices(node, node.getPosTags()), choices(node, node.getHypertags())))
        .toList();
  }

  private static void requireCategories(LfNode node) {
    try {
      choices(node, node.getHypertags()).tags().forEach(tag -> Category.parse(tag.label()));
    } catch (IllegalArgumentException e) {
      throw Documents.error(
          node.getJCas(),
          "a hypertag of node " + node.getId() + " is no category (" + e.getMessage() + ")",
          "write it as in S[dcl]\\NP");
    }
  }

  private static FSArray<Hypertag> store(JCas cas, TagChoices choices) {
    List<Hypertag> stored = new ArrayList<>();
    for (ScoredTag tag : choices.tags()) {
      Hypertag hypertag = new Hypertag(cas);
      hypertag.setLabel(tag.label());
      hypertag.setProbability(tag.probability());
      stored.add(hypertag);
    }
    return LfLayer.array(cas, stored);
  }

  /** A tag that was given without a probability is certain. */
  private static TagChoices choices(LfNode node, @Nullable FSArray<Hypertag> stored) {
    List<ScoredTag> tags =
        LfLayer.list(stored).stream()
            .filter(tag -> tag.getLabel() != null && !tag.getLabel().isEmpty())
            .map(
                tag ->
                    new ScoredTag(
                        tag.getLabel(), tag.getProbability() > 0 ? tag.getProbability() : 1))
            .toList();
    if (tags.isEmpty()) {
      throw Documents.error(
          node.getJCas(),
          "node " + node.getId() + " has no hypertags",
          "add LexicatHypertagger earlier in the pipeline");
    }
    return new TagChoices(tags);
  }
}

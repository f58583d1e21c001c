package io.lexicat.uima.cas;

import io.lexicat.base.DocumentProgress;
import io.lexicat.format.document.InputDocument;
import io.lexicat.format.lf.LogicalItem;
import io.lexicat.format.lf.RealizedItem;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Expansion;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.RealizedSentence;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.type.LfGraph;
import io.lexicat.type.LfItem;
import io.lexicat.type.LfNode;
import io.lexicat.type.LfRelation;
import io.lexicat.type.Realization;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;

/** Maps logical forms, their hypertags and their realizations to a CAS and back. */
public final class LfLayer {
  private LfLayer() {}

  /** Fills an empty CAS. Its text is the items' strings, each on a line. */
  public static void fill(JCas cas, String id, String language, List<LogicalItem> items) {
    String text = items.stream().map(item -> item.string() + "\n").collect(Collectors.joining());
    InputLayers.fill(cas, id, language, new InputDocument(text, List.of()));
    int begin = 0;
    for (LogicalItem item : items) {
      add(cas, begin, begin + item.string().length(), item.alternatives())
          .setProblem(item.problem().orElse(null));
      begin += item.string().length() + 1;
    }
  }

  public static LfItem add(JCas cas, int begin, int end, List<LogicalForm> alternatives) {
    LfItem item = new LfItem(cas, begin, end);
    item.setGraphs(array(cas, alternatives.stream().map(form -> graph(cas, form)).toList()));
    item.addToIndexes();
    return item;
  }

  private static LfGraph graph(JCas cas, LogicalForm form) {
    List<LfNode> nodes = Stream.generate(() -> new LfNode(cas)).limit(form.size()).toList();
    for (int n = 0; n < form.size(); n++) {
      LfNode node = nodes.get(n);
      node.setId(form.node(n).id());
      node.setPredicate(form.node(n).predicate());
      for (Attribute attribute : form.node(n).attributes()) {
        declared(node, attribute.feature())
            .ifPresent(feature -> node.setStringValue(feature, attribute.value()));
      }
      setStrings(node, "synonyms", form.node(n).synonyms());
      form.node(n)
          .offsets()
          .ifPresent(
              offsets -> {
                declared(node, "textBegin")
                    .ifPresent(feature -> node.setLongValue(feature, offsets.begin()));
                declared(node, "textEnd")
                    .ifPresent(feature -> node.setLongValue(feature, offsets.end()));
              });
      List<LfRelation> relations = new ArrayList<>();
      for (Link link : form.from(n)) {
        LfRelation relation = new LfRelation(cas);
        relation.setName(link.relation().toString());
        relation.setDependent(nodes.get(link.dependent()));
        relations.add(relation);
      }
      node.setRelations(array(cas, relations));
    }
    LfGraph graph = new LfGraph(cas);
    graph.setRoots(array(cas, nodes.subList(0, form.roots())));
    return graph;
  }

  /** Gives each node that has none its likely POS tags and categories. */
  public static void hypertag(JCas cas, Hypertagger hypertagger, double beta) {
    forEachSound(
        cas,
        hypertagger::knows,
        (item, graphs) ->
            graphs.forEach(graph -> graph.addTags(hypertagger.tag(graph.form(), beta))));
  }

  /** Gives sentences to each hypertagged item that has none. */
  public static void realize(JCas cas, Realizer realizer) {
    forEachSound(
        cas,
        lemma -> true,
        (item, graphs) -> {
          if (item.getRealizations() == null) {
            setRealizations(
                item,
                realizer.realize(
                    graphs.stream()
                        .map(graph -> new Realizer.Input(graph.form(), graph.tags()))
                        .toList()));
          }
        });
  }

  /** The items that can be realized or are empty: those without a problem, here or when read. */
  private static void forEachSound(
      JCas cas, Predicate<String> known, BiConsumer<LfItem, List<CasGraph>> use) {
    int number = 0;
    List<LfItem> items = cas.select(LfItem.class).asList();
    for (LfItem item : items) {
      DocumentProgress.reached((double) number++ / items.size());
      if (item.getProblem() == null) {
        List<CasGraph> graphs;
        try {
          graphs = expanded(item, known).stream().filter(graph -> graph.form().size() > 0).toList();
        } catch (IllegalArgumentException fault) {
          item.setProblem(
              Documents.error(cas, "item " + number + ": " + fault.getMessage(), "mend the form")
                  .getMessage());
          continue;
        }
        use.accept(item, graphs);
      }
    }
  }

  /**
   * The item's graphs, after each that has no hypertags yet has got a node for each of its words.
   */
  private static List<CasGraph> expanded(LfItem item, Predicate<String> known) {
    List<CasGraph> graphs = new ArrayList<>();
    for (LfGraph stored : list(item.getGraphs())) {
      CasGraph graph = CasGraph.read(stored);
      boolean tagged = graph.nodes().stream().anyMatch(node -> node.getHypertags() != null);
      LogicalForm full = tagged ? graph.form() : Expansion.of(graph.form(), known);
      if (!full.equals(graph.form())) {
        stored.setRoots(graph(item.getJCas(), full).getRoots());
        graph = CasGraph.read(stored);
      }
      graphs.add(graph);
    }
    return graphs;
  }

  private static void setRealizations(LfItem item, List<RealizedSentence> sentences) {
    JCas cas = item.getJCas();
    List<Realization> stored = new ArrayList<>();
    for (RealizedSentence sentence : sentences) {
      Realization realization = new Realization(cas);
      realization.setText(sentence.text());
      realization.setTokens(StringArray.create(cas, sentence.tokens().toArray(String[]::new)));
      realization.setScore(sentence.score());
      realization.setComplete(sentence.complete());
      setStrings(realization, "unexpressed", sentence.unexpressed());
      stored.add(realization);
    }
    item.setRealizations(array(cas, stored));
  }

  /** What became of each item. */
  public static List<RealizedItem> results(JCas cas) {
    return cas.select(LfItem.class)
        .map(
            item ->
                new RealizedItem(
                    list(item.getRealizations()).stream()
                        .map(
                            r ->
                                new RealizedSentence(
                                    r.getText(),
                                    List.of(r.getTokens().toArray()),
                                    r.getScore(),
                                    r.getComplete(),
                                    strings(r, "unexpressed")))
                        .toList(),
                    Optional.ofNullable(item.getProblem())))
        .toList();
  }

  static <T extends FeatureStructure> FSArray<T> array(JCas cas, List<T> elements) {
    FSArray<T> array = new FSArray<>(cas, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      array.set(i, elements.get(i));
    }
    return array;
  }

  static <T extends FeatureStructure> List<T> list(@Nullable FSArray<T> array) {
    return array == null ? List.of() : array.stream().filter(Objects::nonNull).toList();
  }

  /** A feature, unless the CAS has a stored type system of version 1, which lacks it. */
  static Optional<Feature> declared(FeatureStructure structure, String name) {
    return Optional.ofNullable(structure.getType().getFeatureByBaseName(name));
  }

  private static void setStrings(FeatureStructure structure, String name, List<String> values) {
    declared(structure, name)
        .filter(any -> !values.isEmpty())
        .ifPresent(
            feature ->
                structure.setFeatureValue(
                    feature,
                    StringArray.create(structure.getJCas(), values.toArray(String[]::new))));
  }

  static List<String> strings(FeatureStructure structure, String name) {
    return declared(structure, name)
        .map(feature -> (StringArray) structure.getFeatureValue(feature))
        .stream()
        .flatMap(StringArray::stream)
        .filter(Objects::nonNull)
        .toList();
  }
}

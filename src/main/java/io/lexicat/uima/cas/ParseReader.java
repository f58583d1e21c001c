package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.AnalysedParse;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.type.CcgCategory;
import io.lexicat.type.CcgDependency;
import io.lexicat.type.CcgNode;
import io.lexicat.type.CcgParse;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.uima.cas.Feature;
import org.jspecify.annotations.Nullable;

/** Reads a sentence's parses from a CAS, which may have come from a file that was edited. */
public final class ParseReader {
  /** More nodes for each token than any derivation has, so that a cycle is noticed. */
  private static final int MAX_NODES_PER_TOKEN = 16;

  private final IdentityHashMap<Token, Integer> positions = new IdentityHashMap<>();

  private ParseReader(List<Token> tokens) {
    tokens.forEach(token -> positions.put(token, positions.size()));
  }

  /** A parse that was stored without its derivation does not count. */
  public static boolean isParsed(CasSentence sentence) {
    return stored(sentence).stream()
        .anyMatch(parse -> parse.getRoot() != null || sentence.tokens().isEmpty());
  }

  /** The status of the sentence's parses, if it has words and was parsed. */
  public static Optional<ParseStatus> status(CasSentence sentence) {
    List<String> labels = stored(sentence).stream().map(CcgParse::getStatus).toList();
    return Stream.of(ParseStatus.values())
        .filter(status -> !sentence.tokens().isEmpty() && labels.contains(status.label()))
        .findFirst();
  }

  /** The sentence's parses, the best first. A sentence without tokens has none. */
  public static List<AnalysedParse> parses(CasSentence sentence) {
    if (sentence.tokens().isEmpty() || !isParsed(sentence)) {
      return List.of();
    }
    ParseReader reader = new ParseReader(sentence.tokens());
    try {
      return stored(sentence).stream()
          .sorted(Comparator.comparingInt(CcgParse::getRank))
          .map(reader::parse)
          .toList();
    } catch (IllegalArgumentException e) {
      throw Documents.error(
          sentence.tokens().get(0),
          "begins a malformed CcgParse (" + e.getMessage() + ")",
          "remove that parse, and the sentence is parsed again");
    }
  }

  static List<CcgParse> stored(CasSentence sentence) {
    return sentence
        .annotation()
        .getJCas()
        .select(CcgParse.class)
        .at(sentence.annotation())
        .asList();
  }

  /** The feature of a parse's confidence, which a stored type system of version 1 lacks. */
  static Optional<Feature> confidence(CcgParse parse) {
    return Optional.ofNullable(parse.getType().getFeatureByBaseName("confidence"));
  }

  private AnalysedParse parse(CcgParse parse) {
    double confidence = confidence(parse).map(parse::getDoubleValue).orElse(0.0);
    return new AnalysedParse(
        ParseStatus.valueOf(present(parse.getStatus(), "status").toUpperCase(Locale.ROOT)),
        parse.getScore(),
        derivation(present(parse.getRoot(), "root")),
        parse.getDependencies() == null
            ? List.of()
            : parse.getDependencies().stream().map(this::edge).toList(),
        parse.getBeta(),
        confidence > 0 ? OptionalDouble.of(confidence) : OptionalDouble.empty());
  }

  private Derivation derivation(CcgNode root) {
    Deque<Derivation> done = new ArrayDeque<>();
    int leaves = 0;
    for (CcgNode node : childrenFirst(root)) {
      Category category = category(node.getCategory());
      int children = node.getChildren() == null ? 0 : node.getChildren().size();
      if (children == 0) {
        require(position(node.getToken()) == leaves, "its leaves are not the tokens in order");
        done.push(new Derivation.Leaf(category, leaves++));
        continue;
      }
      require(children <= 2, "a node has more than two children");
      Rule rule = Rule.valueOf(present(node.getRule(), "rule"));
      Derivation last = done.pop();
      done.push(
          children == 1
              ? new Derivation.Unary(category, rule, last)
              : new Derivation.Binary(category, rule, node.getHeadChild() == 0, done.pop(), last));
    }
    require(leaves == positions.size(), "a token has no leaf");
    return done.pop();
  }

  private Deque<CcgNode> childrenFirst(CcgNode root) {
    Deque<CcgNode> nodes = new ArrayDeque<>();
    Deque<CcgNode> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      CcgNode node = waiting.pop();
      nodes.push(node);
      require(nodes.size() <= MAX_NODES_PER_TOKEN * positions.size(), "its nodes are no tree");
      if (node.getChildren() != null) {
        node.getChildren().forEach(child -> waiting.push(present(child, "child")));
      }
    }
    return nodes;
  }

  private AnalysedParse.Edge edge(@Nullable CcgDependency element) {
    CcgDependency stored = present(element, "dependency");
    return new AnalysedParse.Edge(
        new Dependency(
            position(stored.getGovernor()),
            category(stored.getCategory()),
            stored.getSlot(),
            position(stored.getDependent())),
        stored.getProbability() > 0
            ? OptionalDouble.of(stored.getProbability())
            : OptionalDouble.empty());
  }

  private int position(@Nullable Token token) {
    return present(positions.get(token), "token of this sentence");
  }

  private static Category category(@Nullable CcgCategory structure) {
    return Category.parse(present(present(structure, "category").getLabel(), "label"));
  }

  private static <T> T present(@Nullable T value, String name) {
    if (value == null) {
      throw new IllegalArgumentException("a " + name + " is missing");
    }
    return value;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }
}

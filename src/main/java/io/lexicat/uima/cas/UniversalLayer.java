package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import io.lexicat.format.io.Fields;
import io.lexicat.type.CcgDependency;
import io.lexicat.ud.UdTree;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;

/**
 * Universal Dependencies in DKPro's types: dependencies of both flavors, coarse tags and features.
 */
final class UniversalLayer {
  /** The name of their tag set. */
  private static final String TAGSET = "universal";

  /**
   * DKPro's subtypes have Stanford's names. A relation that is not here has its own, or is a plain
   * dependency.
   */
  private static final Map<String, String> SUBTYPES =
      Map.ofEntries(
          Map.entry("acl:relcl", "RCMOD"),
          Map.entry("aux", "AUX0"),
          Map.entry("aux:pass", "AUXPASS"),
          Map.entry("cc:preconj", "PRECONJ"),
          Map.entry("compound", "NN"),
          Map.entry("compound:prt", "PRT"),
          Map.entry("csubj:pass", "CSUBJPASS"),
          Map.entry("det:predet", "PREDET"),
          Map.entry("fixed", "MWE"),
          Map.entry("nmod:poss", "POSS"),
          Map.entry("nsubj:pass", "NSUBJPASS"),
          Map.entry("nsubj:pass:xsubj", "NSUBJPASS"),
          Map.entry("nummod", "NUM"),
          Map.entry("obj", "DOBJ"),
          Map.entry("obl:agent", "AGENT"),
          Map.entry("obl:unmarked", "NPADVMOD"));

  private static final Map<String, String> FEATURES =
      Map.of("Definite", "definiteness", "Polarity", "negative", "Poss", "possessive");

  private UniversalLayer() {}

  /** Stores each sentence's tree in place of any that it has, since DKPro allows only one. */
  static void set(JCas cas, Map<CasSentence, UdTree> trees, Class<?> component, String language) {
    if (trees.isEmpty()) {
      return;
    }
    trees.keySet().stream()
        .flatMap(sentence -> edges(sentence).stream())
        .toList()
        .forEach(Dependency::removeFromIndexes);
    cas.select(TagsetDescription.class)
        .filter(tagset -> Dependency.class.getName().equals(tagset.getLayer()))
        .toList()
        .forEach(TagsetDescription::removeFromIndexes);
    trees.forEach(UniversalLayer::add);
    List<String> labels =
        trees.values().stream()
            .flatMap(tree -> tree.words().stream())
            .map(word -> word.basic().relation())
            .distinct()
            .toList();
    Tagsets.describe(cas, component, Dependency.class, TAGSET, labels, language);
  }

  private static void add(CasSentence sentence, UdTree tree) {
    List<Token> tokens = sentence.tokens();
    for (int i = 0; i < tokens.size(); i++) {
      UdTree.Word word = tree.words().get(i);
      PosLayer.setCoarse(tokens.get(i), word.upos());
      setFeatures(tokens.get(i), word.features());
      add(tokens, i, word.basic(), DependencyFlavor.BASIC);
      for (UdTree.Edge edge : word.enhanced()) {
        add(tokens, i, edge, DependencyFlavor.ENHANCED);
      }
    }
  }

  private static List<Dependency> edges(CasSentence sentence) {
    return sentence
        .annotation()
        .getJCas()
        .select(Dependency.class)
        .coveredBy(sentence.annotation())
        .filter(edge -> !(edge instanceof CcgDependency))
        .toList();
  }

  private static void add(List<Token> tokens, int word, UdTree.Edge edge, String flavor) {
    Token dependent = tokens.get(word);
    JCas cas = dependent.getJCas();
    String name =
        SUBTYPES.getOrDefault(
            edge.relation(),
            SUBTYPES.getOrDefault(edge.universal(), edge.universal().toUpperCase(Locale.ROOT)));
    BasicDependencies.add(
        BasicDependencies.type(cas, name),
        edge.head() == 0 ? dependent : tokens.get(edge.head() - 1),
        dependent,
        edge.relation(),
        flavor);
  }

  private static void setFeatures(Token token, String features) {
    Optional.ofNullable(token.getMorph()).ifPresent(MorphologicalFeatures::removeFromIndexes);
    token.setMorph(null);
    if (!features.equals(Fields.ABSENT)) {
      var morph = new MorphologicalFeatures(token.getJCas(), token.getBegin(), token.getEnd());
      morph.setValue(features);
      for (String pair : features.split("\\|", -1)) {
        String[] parts = pair.split("=", 2);
        String name =
            FEATURES.getOrDefault(
                parts[0], Character.toLowerCase(pair.charAt(0)) + parts[0].substring(1));
        Feature feature = morph.getType().getFeatureByBaseName(name);
        if (feature != null && parts.length == 2) {
          morph.setStringValue(feature, parts[1]);
        }
      }
      morph.addToIndexes();
      token.setMorph(morph);
    }
  }

  static boolean exists(JCas cas) {
    return cas.select(TagsetDescription.class)
        .anyMatch(
            tagset ->
                Dependency.class.getName().equals(tagset.getLayer())
                    && TAGSET.equals(tagset.getName()));
  }

  /** The sentence's tree, if each of its tokens has a basic edge. */
  static Optional<UdTree> read(CasSentence sentence) {
    List<Token> tokens = sentence.tokens();
    var places = new IdentityHashMap<Token, Integer>();
    var basic = new UdTree.Edge[tokens.size()];
    List<List<UdTree.Edge>> enhanced = new ArrayList<>();
    for (Token token : tokens) {
      places.put(token, places.size());
      enhanced.add(new ArrayList<>());
    }
    for (Dependency stored : edges(sentence)) {
      Integer word = places.get(stored.getDependent());
      Integer head = places.get(stored.getGovernor());
      if (word != null && head != null && stored.getDependencyType() != null) {
        var edge = new UdTree.Edge(head.equals(word) ? 0 : head + 1, stored.getDependencyType());
        if (DependencyFlavor.ENHANCED.equals(stored.getFlavor())) {
          enhanced.get(word).add(edge);
        } else {
          basic[word] = edge;
        }
      }
    }
    List<UdTree.Word> words = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (basic[i] == null) {
        return Optional.empty();
      }
      words.add(
          new UdTree.Word(
              Optional.ofNullable(token.getPos()).map(pos -> pos.getCoarseValue()).orElse("X"),
              Optional.ofNullable(token.getMorph())
                  .map(MorphologicalFeatures::getValue)
                  .orElse(Fields.ABSENT),
              basic[i],
              enhanced.get(i)));
    }
    return Optional.of(new UdTree(words));
  }
}

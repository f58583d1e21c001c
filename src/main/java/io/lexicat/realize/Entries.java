package io.lexicat.realize;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.FunctionWord;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import io.lexicat.logic.Template;
import io.lexicat.logic.WordOrder;
import io.lexicat.realize.hypertag.NodeTags;
import io.lexicat.realize.hypertag.Word;
import io.lexicat.realize.words.StyleFrames;
import io.lexicat.realize.words.WordForms;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Pronouns;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks up a logical form's words: binds the template of each hypertag to the graph. */
final class Entries {
  private static final Map<FunctionWord, Template> TEMPLATES =
      Stream.of(FunctionWord.values())
          .collect(
              Collectors.toUnmodifiableMap(
                  word -> word, word -> Template.ofFunctionWord(word.category())));

  /** A tagger that is lost offers hundreds of categories, which only fill the chart. */
  private static final int MOST_PER_NODE = 12;

  /** Stands for the probability of a marker which the form asks for, and outweighs the models. */
  private static final double WANTED = 1e8;

  private final LogicalForm form;
  private final List<List<ScoredTag>> tags;
  private final Choices choices;
  private final WordForms forms;

  Entries(LogicalForm form, List<NodeTags> tags, Choices choices) {
    this.form = form;
    var frames = new StyleFrames(form);
    this.tags =
        IntStream.range(0, form.size())
            .mapToObj(n -> frames.ranked(n, tags.get(n).categories().tags()))
            .toList();
    this.choices = choices;
    this.forms = new WordForms(form, tags);
  }

  /**
   * The entries of the function words, and at least one for every node: those within a factor
   * {@code beta} of the likeliest category that fits the graph. A β of 0 takes all that fit.
   */
  List<Entry> at(double beta) {
    List<Entry> entries = new ArrayList<>();
    for (int n = 0; n < form.size(); n++) {
      List<Entry> own = ofNode(n, beta);
      entries.addAll(own);
      boolean clause =
          own.stream()
              .map(e -> e.sign().category.target())
              .anyMatch(t -> t.is("S") && !t.feature().isEmpty());
      boolean command = form.node(form.whole(n)).has(Attribute.IMPERATIVE);
      addFunctionWords(
          n, !command && (clause || form.dependent(n, Relation.FIRST) != NONE), entries);
    }
    for (FunctionWord expletive :
        List.of(FunctionWord.EXPLETIVE_THERE, FunctionWord.EXPLETIVE_IT)) {
      entries.add(functionWord(expletive, new int[] {expletive(expletive.category())}, NONE, 1));
    }
    return entries;
  }

  /** The comma, which has no index and is offered to every phrase. */
  static Entry comma() {
    return functionWord(FunctionWord.COMMA, new int[] {-1}, NONE, 1);
  }

  private List<Entry> ofNode(int n, double beta) {
    List<Entry> entries = new ArrayList<>();
    BitSet coverage = choices.ofWord(n);
    for (ScoredTag tag : tags.get(n)) {
      if (beta > 0
          && !entries.isEmpty()
          && (entries.size() >= MOST_PER_NODE * (1 + form.node(n).synonyms().size())
              || tag.probability() < beta * entries.get(0).probability())) {
        break;
      }
      Category category = Category.parse(tag.label());
      Optional<int[]> indices =
          suits(n, category)
              ? bind(n, Template.of(form.node(n).predicate(), category))
              : Optional.empty();
      if (indices.isPresent()) {
        var sign = new Sign(category, indices.get(), coverage, Sign.PLAIN);
        forms
            .of(n, category)
            .forEach(word -> entries.add(new Entry(sign, word, tag.probability())));
      }
    }
    if (entries.isEmpty()) {
      // No category fits, so the word can only be a fragment.
      var sign = new Sign(Categories.N, new int[] {-1}, coverage, Sign.PLAIN);
      entries.add(new Entry(sign, forms.of(n, Categories.N).get(0), 1));
    }
    return entries;
  }

  /** Whether a category agrees with the node's attributes and expresses its conjuncts. */
  private boolean suits(int n, Category category) {
    Node node = form.node(n);
    boolean conjoins = form.dependent(n, Relation.NEXT) != NONE;
    if (conjoins || category.isPunctuation() || category.equals(Categories.CONJ)) {
      return category.isPunctuation()
          ? conjoins || form.isMark(n)
          : category.equals(Categories.CONJ);
    }
    if (node.has(Attribute.EXISTENTIAL)
        && node.isTensed()
        && !category.toString().contains("NP[thr]")) {
      return false;
    }
    String feature = category.target().is("S") ? category.target().feature() : "";
    return switch (feature) {
      case "ng", "pt", "pss" -> !node.isTensed();
      case "b" -> !node.isTensed() && !node.isParticiple();
      case "dcl", "q", "inv" -> !node.has(Attribute.PERFECT);
      default -> true;
    };
  }

  /** The indices, unless the template leaves out an argument or is the wrong kind of adjunct. */
  private Optional<int[]> bind(int n, Template template) {
    Map<Integer, Integer> nodes = new HashMap<>(Map.of(0, n));
    long unexpressed = form.from(n).stream().filter(link -> link.relation().isArgument()).count();
    for (Template.Slot slot : template.slots()) {
      int argument = form.dependent(n, slot.relation());
      int index = expletive(slot.category()) == NONE ? argument : expletive(slot.category());
      if (index != NONE) {
        unexpressed -= index == argument ? 1 : 0;
        nodes.putIfAbsent(slot.variable(), index);
      }
    }
    return unexpressed <= 0 && adjoin(n, template, nodes, false)
        ? Optional.of(indices(template, nodes))
        : Optional.empty();
  }

  private boolean adjoin(int n, Template template, Map<Integer, Integer> nodes, boolean required) {
    if (template.adjunction().isEmpty()) {
      return true;
    }
    Template.Slot slot = template.adjunction().get();
    Optional<Link> link = form.adjunction(n);
    link.ifPresent(up -> nodes.put(slot.variable(), up.head()));
    return link.map(up -> up.relation() == slot.relation()).orElse(!required);
  }

  private void addFunctionWords(int n, boolean clause, List<Entry> entries) {
    for (FunctionWord word : FunctionWord.values()) {
      boolean fits =
          word == FunctionWord.POSSESSIVE ? !Pronouns.isPersonal(form.node(n).predicate()) : clause;
      if (fits && word.category() instanceof Functor) {
        Template template = Objects.requireNonNull(TEMPLATES.get(word));
        Map<Integer, Integer> nodes = new HashMap<>(Map.of(0, n));
        if (word == FunctionWord.INFINITIVAL_COMPLEMENTIZER) {
          nodes.put(
              template.variables().get(template.variables().size() - 1),
              form.dependent(n, Relation.ARG0));
        }
        if (!nodes.containsValue(NONE) && adjoin(n, template, nodes, true)) {
          entries.add(functionWord(word, indices(template, nodes), n, weight(word, form.node(n))));
        }
      }
    }
  }

  private static double weight(FunctionWord word, Node node) {
    Optional<Attribute> marker = node.get("marker");
    return marker.isEmpty() || word.marker().isEmpty()
        ? 1
        : marker.equals(word.marker()) ? WANTED : 1 / WANTED;
  }

  private static Entry functionWord(FunctionWord word, int[] indices, int served, double weight) {
    var sign = new Sign(word.category(), indices, new BitSet(), Sign.PLAIN);
    return new Entry(
        sign,
        Word.of(word.word(), word.pos(), word.category()).with(new WordOrder.Use(served, false)),
        weight);
  }

  /** The index that stands for the expletive of this category, if it is an expletive's. */
  private int expletive(Category category) {
    if (category.equals(FunctionWord.EXPLETIVE_THERE.category())) {
      return form.size();
    }
    return category.equals(FunctionWord.EXPLETIVE_IT.category()) ? form.size() + 1 : NONE;
  }

  private static int[] indices(Template template, Map<Integer, Integer> nodes) {
    int bound = nodes.size();
    return template.variables().stream()
        .mapToInt(variable -> nodes.computeIfAbsent(variable, unused -> bound - nodes.size() - 1))
        .toArray();
  }
}

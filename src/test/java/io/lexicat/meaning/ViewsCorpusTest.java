package io.lexicat.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.eval.CircumstanceScore;
import io.lexicat.extract.Statement;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import io.lexicat.network.Network;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import io.lexicat.tree.Tree;
import io.lexicat.ud.UdTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Holds the views of the meaning to each other, and to a floor, on real data. */
@EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
class ViewsCorpusTest {
  private static final Set<String> NOT = Set.of("not", "n't");

  private static Path shared(String path) {
    return Path.of(System.getProperty("lexicat.shared"), path);
  }

  private static List<AnalysedSentence> analysed(
      String model, Settings settings, Stream<String> texts, Function<String, List<Span>> tokens) {
    var stage = new AnalysisStage(Analyzers.named(model, settings));
    return texts
        .map(
            text ->
                DiscourseStage.alone(
                    stage.apply(AnalysedSentence.of("dev", 1, text, tokens.apply(text)))))
        .toList();
  }

  @Test
  void statementsFormsAndEnhancedDependenciesAgreeOnSubjectsAgentsAndNegation() {
    List<Tree> trees =
        new ArrayList<>(
            Treebanks.readTrees(
                List.of(shared("data/masc/dev"), shared("data/craft/dev")),
                Optional.empty(),
                Progress.SILENT));
    Collections.shuffle(trees, new Random(26));
    Stream<String> texts =
        trees.stream()
            .flatMap(tree -> Converter.text(tree, Hyphens.JOINED).stream())
            .limit(800)
            .map(CircumstanceScore::text);
    List<String> faults = new ArrayList<>();
    int verbs = 0;
    for (AnalysedSentence sentence :
        analysed(
            Network.FAST, Settings.NONE.with(Analyzer.UNIVERSAL, true), texts, Fields::spaced)) {
      LogicalForm form = sentence.compactForm().orElseThrow();
      for (int n = 0; n < form.size(); n++) {
        long begin = form.node(n).offsets().orElseThrow().begin();
        List<Statement> rows =
            sentence.statements().stream()
                .filter(
                    row ->
                        row.head().extent().begin() == begin
                            && row.kind().compareTo(Event.Kind.PASSIVE) <= 0)
                .toList();
        if (!rows.isEmpty()
            && form.node(n).get("tense").isPresent()
            && !form.node(n).has(Attribute.ELIDED)) {
          verbs++;
          compare(sentence, form, n, rows)
              .forEach(
                  fault ->
                      faults.add(
                          fault + " of " + rows.get(0).head().text() + ": " + sentence.text()));
        }
      }
    }
    assertThat(verbs).isGreaterThan(800);
    assertThat(faults).isEmpty();
  }

  private static List<String> compare(
      AnalysedSentence sentence, LogicalForm form, int node, List<Statement> rows) {
    List<String> faults = new ArrayList<>();
    Meaning meaning = sentence.meaning().orElseThrow();
    List<Span> spans = sentence.tokens().stream().map(AnalysedToken::span).toList();
    int verb = spans.indexOf(rows.get(0).head().extent());
    boolean passive = rows.get(0).kind() == Event.Kind.PASSIVE;
    Set<Integer> doers =
        (passive ? meaning.agents(verb) : meaning.subjects(verb))
            .boxed()
            .collect(Collectors.toSet());
    if (passive && doers.isEmpty() != rows.get(0).agent().isEmpty()) {
      faults.add("the statement's agent");
    }
    int doer = form.content(form.dependent(node, Relation.ARG0));
    if (doer != LogicalForm.NONE && (passive || !doers.isEmpty())) {
      Node.Offsets at = form.node(doer).offsets().orElseThrow();
      if (doers.stream()
          .map(spans::get)
          .noneMatch(span -> at.begin() <= span.begin() && span.end() <= at.end())) {
        faults.add("the form's Arg0");
      }
    }
    boolean saysNot =
        Stream.of(
                rows.get(0)
                    .relation()
                    .text()
                    .toLowerCase(Locale.ROOT)
                    .replace('’', '\'')
                    .split(" ", -1))
            .anyMatch(NOT::contains);
    if (form.node(node).has(Attribute.NEGATIVE) && !saysNot) {
      faults.add("the form's polarity");
    }
    List<UdTree.Word> tree = sentence.universal().orElseThrow().words();
    boolean marked =
        tree.stream()
            .anyMatch(word -> word.enhanced().contains(new UdTree.Edge(verb + 1, "obl:agent")));
    if (passive && marked && doers.isEmpty()) {
      faults.add("the enhanced agent");
    }
    // A copula is no head, and the network may have another word as the head of a phrase.
    for (int noun : IntStream.concat(meaning.subjects(verb), meaning.agents(verb)).toArray()) {
      boolean comparable =
          tree.get(verb).upos().equals("VERB")
              && tree.get(noun).upos().matches("NOUN|PROPN|PRON")
              && !tree.get(noun).basic().universal().matches("flat|fixed|compound|appos|expl");
      if (comparable
          && tree.get(noun).enhanced().stream()
              .noneMatch(edge -> edge.head() == verb + 1 || edge.relation().equals("ref"))) {
        faults.add("the enhanced subject");
      }
    }
    return faults;
  }

  @Test
  void nineInTenOfTheListedFactsAreRight() {
    List<String[]> cases =
        TextInput.read(shared("inputs/facts.tsv"))
            .text()
            .lines()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .toList();
    List<AnalysedSentence> sentences =
        analysed(
            Network.SHIPPED,
            Settings.NONE,
            cases.stream().map(row -> row[1]),
            text ->
                English.LANGUAGE.segmenter().segment(text).stream().flatMap(List::stream).toList());
    assertThat(
            IntStream.range(0, cases.size())
                .filter(
                    i ->
                        !Verdicts.holds(
                            sentences.get(i).statements(),
                            cases.get(i)[2],
                            cases.get(i)[3],
                            cases.get(i)[4]))
                .mapToObj(i -> cases.get(i)[1]))
        .hasSizeLessThanOrEqualTo(cases.size() / 10);
  }
}

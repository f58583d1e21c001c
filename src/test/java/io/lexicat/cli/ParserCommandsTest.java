package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParserCommandsTest {
  private static final String TREE =
      "( (S (NP-SBJ (DT The) (NN clerk)) (VP (VBD lost) (NP (DT a) (NN report))) (. .)) )\n";
  private static final String AMBIGUOUS = "She saw the man with the telescope in the park.";

  private static final Path SMALL = Path.of("src/test/resources/small.trees");

  @TempDir Path folder;

  private static Run run(Object... args) {
    return Run.of("", args);
  }

  private Path trees() throws IOException {
    return Files.writeString(folder.resolve("trees"), TREE.repeat(24));
  }

  @Test
  void theNBestParsesDifferAndShareTheirSentencesNumber() {
    List<String> lines =
        Run.of(AMBIGUOUS, "parse", "--to", "auto", "--nbest", 3).success().lines().toList();
    assertThat(lines.stream().filter("ID=1"::equals)).hasSize(3);
    assertThat(lines.stream().filter(line -> line.startsWith("(")))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  @Test
  void anAmbiguousAttachmentIsLessSureThanASubject() throws IOException {
    String json = Run.of(AMBIGUOUS, "parse", "--to", "json", "--probabilities").success();
    JsonNode dependencies = new ObjectMapper().readTree(json).findValue("dependencies");
    assertThat(dependencies.findValues("probability").stream().map(JsonNode::asDouble))
        .hasSize(dependencies.size())
        .allMatch(p -> p > 0 && p <= 1)
        .anyMatch(p -> p > 0.99)
        .anyMatch(p -> p < 0.95);
  }

  @Test
  void theRootCanBeRestricted() {
    assertThat(Run.of("The report changes", "parse", "--to", "auto", "--roots", "NP").success())
        .startsWith("ID=1\n(<T NP ");
    assertThat(Run.of("The report changes", "parse", "--to", "auto", "--roots", "S[dcl]").success())
        .startsWith("ID=1\n(<T S[dcl] ");
  }

  @Test
  void aSentenceThatHitsTheChartLimitIsPartialAndWhole() {
    assertThat(Run.of(AMBIGUOUS, "parse", "--to", "auto", "--chart-limit", 20).success())
        .startsWith("ID=1 PARTIAL\n")
        .contains(" She ", " park ");
  }

  @Test
  void aTrainedParserIsScoredAndUsed() throws IOException {
    Path model = folder.resolve("my.model");
    run("train", "parser", trees(), "-o", model).success();
    assertThat(run("eval", "parse", trees(), "--model", model, "--by-kind").success())
        .containsPattern("labelled +100.00 +100.00 +100.00")
        .containsPattern("full parses +100.00 of 24")
        .contains("(S[dcl]\\NP)/NP");
    assertThat(
            Run.of("The clerk lost a report.", "parse", "--model", model, "--to", "deps").success())
        .contains("lost_3 (S[dcl]\\NP)/NP 2 report_5");
  }

  /** The numbers in a table's first row of this name. */
  private static List<Double> row(String table, String name) {
    String line =
        table.lines().filter(own -> own.strip().startsWith(name)).findFirst().orElseThrow();
    return Stream.of(line.strip().substring(name.length()).strip().split(" +", -1))
        .map(Double::valueOf)
        .toList();
  }

  @Test
  void inTheTablesSeenRulesShrinkTheChartAndGoldCategoriesGiveTheGoldParse() {
    String table = run("eval", "tables", SMALL).success();
    int chart = 3;
    int f1 = 5;
    List<Double> free = row(table, "many first, no constraints");
    assertThat(row(table, "+ seen rules").get(chart)).isLessThan(free.get(chart));
    assertThat(row(table, "few first, no constraints").get(chart)).isLessThan(free.get(chart));
    assertThat(row(table, "own levels").get(f1)).isGreaterThan(85);
    assertThat(row(table, "gold categories").get(f1)).isGreaterThan(97);
    assertThat(row(table, "no full parse")).containsExactly(0.0, 0.0);
  }

  @Test
  void eachConstraintShrinksTheTrainingForests() {
    String table = run("eval", "forests", SMALL).success();
    List<List<Double>> rows =
        Stream.of(
                "beta 0.01, 0.05, 0.1",
                "+ seen rules",
                "+ Eisner's constraints",
                "+ beta 0.05, 0.1")
            .map(name -> row(table, name))
            .toList();
    assertThat(rows).allMatch(row -> row.get(0) == 100);
    assertThat(rows.stream().map(row -> row.get(2)))
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void conversionIsScoredAgainstAListOfCategories() throws IOException {
    Path list = Files.writeString(folder.resolve("list"), "N\r\nNP[nb]/N\r\n");
    assertThat(run("eval", "convert", trees(), "--categories", list).success())
        .containsPattern("converted +100.00 of 24")
        .containsPattern("listed +66.67 of 144");
  }

  @Test
  void dependenciesAreScoredAgainstAFile() throws IOException {
    Path auto = Files.writeString(folder.resolve("auto"), Run.of(TREE, "convert").success());
    String deps = Run.of(TREE, "convert", "--to", "deps").success();
    Path gold = Files.writeString(folder.resolve("deps"), deps.replace("2 report_5", "2 a_4"));
    assertThat(run("eval", "deps", auto, gold).success())
        .containsPattern("labelled +75.00 +75.00 +75.00");
    Files.writeString(gold, "lost_3 N one clerk_2\n");
    assertThat(run("eval", "deps", auto, gold).failure(1)).startsWith(gold + ":1: ");
  }
}

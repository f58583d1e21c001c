package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LtagCommandsTest {
  private static final String TREES =
      """
      ( (S (NP-SBJ (DT The) (NN clerk)) (VP (VBD lost) (NP (DT a) (NN report)) (PP-LOC (IN in) (NP (NN town)))) (. .)) )
      ( (S (NP-SBJ (DT The) (NN dog)) (VP (VBD lost)) (. .)) )
      ( (S (NP-SBJ (DT The) (NN dog)) (VP (VBD saw) (NP (NP (DT a) (NN report)) (PP (IN in) (NP (NN town))))) (. .)) )
      """;

  @TempDir Path folder;
  private Path gold;

  @BeforeEach
  void writeTreebank() throws IOException {
    gold = Files.writeString(folder.resolve("gold.mrg"), TREES.repeat(15));
  }

  private static Run run(Object... args) {
    return Run.of("", args);
  }

  private Path train(String method, String formalism) {
    Path model = folder.resolve(method + "-" + formalism + ".model");
    run("train", "supertagger", gold, "--method", method, "--formalism", formalism, "-o", model)
        .success();
    return model;
  }

  @Test
  void treebankIsWrittenAsAWordAndItsTreeALine() {
    Run run = Run.of(TREES, "convert", "--from", "penn", "--to", "ltag");
    assertThat(run.success())
        .contains("The\tNP(D@,NP*)\ndog\tNP(N@)\nlost\tS(NP!,VP(V@))\n.\tS(S*,Stop@)\n\n");
    assertThat(run.err()).endsWith("converted 3 of 3 sentences\n");
    assertThat(Run.of(TREES, "convert", "--to", "ltag", "--grammar", "reduced").success())
        .contains("The\tN(D@,N*)");
  }

  @Test
  void treeIsLookedUpAndDrawn() {
    assertThat(run("tree", "S(NP!,VP(V@,NP!))").success())
        .containsPattern("├ NP! +substitution\n└ VP\n  ├ V@ +anchor")
        .contains("subcat: NP");
    assertThat(run("tree", "--word", "lost", "--model", train("unigram", "ltag")).success())
        .contains("S(NP!,VP(V@))\n");
    assertThat(run("tree", "S(NP!").failure(1)).contains("spell a tree");
    assertThat(run("tree", "--all", "--model", "en").failure(1)).contains("gives ccg tags");
  }

  @Test
  void shippedModelMeetsABudget() {
    String text = "The clerk saw a man with a telescope.";
    assertThat(Run.of(text, "tag", "--model", "ltag", "--to", "tsv").success())
        .contains("saw\tS(NP!,VP(V@,NP!))\n");
    assertThat(
            Run.of(text, "tag", "--model", "ltag", "--to", "tsv", "--budget", 2)
                .success()
                .lines()
                .filter(line -> line.startsWith("with")))
        .singleElement()
        .asString()
        .contains("NP(NP*,PP(P@,NP!))", "VP(VP*,PP(P@,NP!))");
    assertThat(run("tag", "--budget", 0.5).failure(2)).contains("1 or more");
    assertThat(run("tag", "--budget", 2, "--beta", 0.1).failure(2)).contains("give one of");
  }

  @Test
  void policiesServeOnlyTheModelTheyWereLearntFor() {
    Path model = train("unigram", "ltag");
    Path policies = folder.resolve("policies.model");
    assertThat(run("tag", "--model", model, "--budget", 2).failure(1)).contains("train policies");
    run("train", "policies", gold, "--model", model, "-o", policies).success();
    assertThat(
            Run.of(
                    "The dog lost.",
                    "tag",
                    "--model",
                    model,
                    "--policies",
                    policies,
                    "--budget",
                    2,
                    "--argument-filter")
                .success())
        .contains("|S(NP!,VP(V@)) ");
    assertThat(
            run(
                    "tag",
                    "--model",
                    train("trigram", "ltag"),
                    "--policies",
                    policies,
                    "--policy",
                    "best:2")
                .failure(1))
        .contains("learnt for another model");
    assertThat(run("train", "policies", gold, "--model", model, "-o", model).failure(1))
        .contains("is an input");
  }

  @Test
  void voteIsTrainedAmongTaggersOfOneTagSet() {
    Path vote = folder.resolve("vote.model");
    Path trigram = train("trigram", "ltag");
    run(
            "train",
            "vote",
            gold,
            "--voter",
            trigram,
            "--voter",
            train("head-word", "ltag"),
            "-o",
            vote)
        .success();
    assertThat(Run.of("The dog lost.", "tag", "--model", vote).success())
        .contains("|S(NP!,VP(V@)) ");
    assertThat(
            run(
                    "train",
                    "vote",
                    gold,
                    "--voter",
                    trigram,
                    "--voter",
                    train("trigram", "ccg"),
                    "-o",
                    vote)
                .failure(1))
        .contains("different tag sets");
    run("train", "vote", gold, "-o", vote).success();
    assertThat(Run.of("The dog lost.", "tag", "--model", vote).success()).contains("|S[dcl]\\NP ");
  }

  @Test
  void plotIsWellFormedAndHasEveryKindOfPolicy() throws Exception {
    Path plot = folder.resolve("plot.svg");
    Path model = Files.move(train("unigram", "ltag"), folder.resolve("a<b&.model"));
    assertThat(run("eval", "ambiguity", gold, "--model", model, "-o", plot).success())
        .containsPattern("100.00  confusion:2\n");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(plot.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains(
            "a<b&.model",
            "beta",
            "least",
            "best",
            "context",
            "pos",
            "confusion",
            "neutral",
            "grouped");
  }

  @Test
  void papersTablesAreRebuilt() {
    assertThat(run("eval", "ltag-tables", gold, "--train", gold).success())
        .contains(
            "# ltag-reduced",
            "two-pass-head",
            "pairwise",
            "confusion:40",
            "131,072 sets",
            "Greedy search by both",
            "lack an argument");
    assertThat(run("eval", "ltag", gold, "--model", train("trigram", "ltag")).success())
        .containsPattern("gold tags( +100.00){5}");
  }

  @Test
  void parserJudgesThePolicies() {
    assertThat(run("eval", "policies", gold, "--every", 7, "--depth", 1).success())
        .contains("beta:0.01, filtered", "neutral:", "context");
  }
}

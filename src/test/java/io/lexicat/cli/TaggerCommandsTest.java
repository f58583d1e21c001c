package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.maxent.MaxentTagger;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.train.ToyCorpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaggerCommandsTest {
  private static final String TREE =
      "( (S (NP-SBJ (DT The) (NN clerk)) (VP (VBD lost) (NP (DT a) (NN report))) (. .)) )\n";

  private static Run run(Object... args) {
    return Run.of("", args);
  }

  @Test
  void taggersAreTrainedAndScoredOnAStaggedFile(@TempDir Path folder) throws IOException {
    Path gold = Files.write(folder.resolve("gold.txt"), ToyCorpus.lines(80));
    Path pos = folder.resolve("new folder/pos.model");
    Path en = folder.resolve("en.model");
    run("train", "pos", gold, "-o", pos).success();
    run("train", "supertagger", gold, "-o", en, "--window-only").success();
    assertThat(run("eval", "pos", gold, "--model", pos).success())
        .containsPattern("hyphens joined +100.00 +\\d+ +80");
    assertThat(run("eval", "supertags", gold, "--model", en, "--pos-model", pos).success())
        .containsPattern("^accuracy +100.00");
    assertThat(run("eval", "multitags", gold, "--model", en, "--pos-model", pos).success())
        .containsPattern("0.01000 +100 +1.\\d\\d +100.00");
    var window = (MaxentTagger) Taggers.load(en.toString());
    TaggerInput input = Taggers.withPos(Taggers.load(pos.toString()), List.of("the", "saw", "saw"));
    assertThat(window.tag(input, 0.001)).isEqualTo(window.firstPassOnly().tag(input, 0.001));
    assertThat(run("eval", "supertags", gold, "--model", pos).failure(1))
        .contains("this model gives pos tags");
  }

  @Test
  void everyShippedModelAndCardIsRebuiltTheSame(@TempDir Path data) throws IOException {
    for (String part : new String[] {"masc/train", "masc/dev", "craft/train", "craft/dev"}) {
      Files.writeString(Files.createDirectories(data.resolve(part)).resolve("a"), TREE.repeat(12));
    }
    for (String part : new String[] {"erg/train", "erg/dev", "jacy/train", "jacy/dev"}) {
      Files.createDirectories(data.resolve(part).getParent());
      Files.writeString(data.resolve(part + ".tsv"), "dogs\tn-lex\nbark\tv-lex\n\n".repeat(12));
    }
    Files.writeString(Files.createDirectory(data.resolve("text")).resolve("a.txt"), "Dogs bark.");
    for (String part :
        List.of("references/litbank-train.jsonl", "references/craft-train.jsonl", "gum/train/a")) {
      Files.createDirectories(data.resolve(part).getParent());
      Files.writeString(
          data.resolve(part),
          "{\"text\": \"Dogs see cats. They bark.\", \"chains\": [[[0, 4], [15, 19]]]}");
    }
    run("train", "all", data, "-o", data.resolve("a"), "--threads", 1).success();
    run("train", "all", data, "-o", data.resolve("b"), "--threads", 3).success();
    for (String file : data.resolve("a").toFile().list()) {
      assertThat(data.resolve("a/" + file)).hasSameBinaryContentAs(data.resolve("b/" + file));
    }
    assertThat(data.resolve("a").toFile().list())
        .containsExactlyInAnyOrder(
            Path.of("models")
                .toFile()
                .list((folder, name) -> !name.matches("(accurate|fast)\\..*")));
    assertThat(data.resolve("a/erg.md"))
        .content()
        .contains("|---|\n| Redwoods |")
        .doesNotContain("MASC", "two treebanks");
    assertThat(data.resolve("a/en.md"))
        .content()
        .contains("Trained on 26 sentences", "CC BY 3.0", "| `craft/dev` | 100.00 |");
  }

  @Test
  void trainingDataIsNeverOverwritten(@TempDir Path folder) throws IOException {
    Path gold = Files.writeString(folder.resolve("gold"), TREE);
    assertThat(run("train", "pos", folder, "-o", gold).failure(1))
        .contains("this is training data");
    assertThat(gold).hasContent(TREE);
  }

  @Test
  void corpusWithoutSupertagsIsRefusedByTheSupertagger(@TempDir Path folder) throws IOException {
    Path gold = Files.writeString(folder.resolve("gold"), "the|DT dog|NN\n");
    assertThat(run("train", "supertagger", gold, "-o", folder.resolve("m")).failure(1))
        .contains("holds no supertags");
  }

  @Test
  void missingCorpusFolderIsNamed(@TempDir Path data) {
    assertThat(run("train", "all", data, "-o", data).failure(1)).contains("masc", "no such folder");
  }

  @Test
  void eachTrainingCommandGivesTheShippedRecipesModel(@TempDir Path data) throws IOException {
    for (String part : List.of("masc/train", "masc/dev", "craft/train", "craft/dev")) {
      Files.copy(
          Path.of("src/test/resources/small.trees"),
          Files.createDirectories(data.resolve(part)).resolve("a"));
    }
    run("train", "all", data, "-o", data, "--only", "ccg").success();
    Path own = data.resolve("own.model");
    Map.of("pos", "pos", "supertagger", "en", "parser", "parser")
        .forEach(
            (command, model) -> {
              Path masc = data.resolve("masc/train");
              Path craft = data.resolve("craft/train");
              run("train", command, masc, craft, "-o", own).success();
              assertThat(own).hasSameBinaryContentAs(data.resolve(model + ".model"));
            });
    run(
            "train",
            "pos",
            data.resolve("masc/train"),
            data.resolve("craft/train"),
            "-o",
            own,
            "--no-made-sentences")
        .success();
    assertThat(Files.mismatch(own, data.resolve("pos.model"))).isNotNegative();
  }

  @Test
  void aCutoffLosesTheRareCategoriesAndTheirSentences(@TempDir Path folder) throws IOException {
    Path training =
        Files.writeString(folder.resolve("a"), "dogs|NNS|N bark|VBP|S\\NP\ndogs|NNS|N\n");
    Path test = Files.writeString(folder.resolve("b"), "cats|NNS|N purr|VBP|S\\NP\nit|PRP|NP\n");
    assertThat(run("eval", "cutoffs", training, "--test", test, "--cutoff", "1,2").success())
        .containsIgnoringWhitespaces(
            "1 2 0 (0.00%) 0 (0.00%) 1 (33.33%) 1 (50.00%)",
            "2 1 1 (33.33%) 1 (50.00%) 2 (66.67%) 2 (100.00%)");
  }
}

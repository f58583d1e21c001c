package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.train.ToyCorpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        .contains("Local decisions")
        .containsPattern("0.01000 +100 ");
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
    run("train", "all", data, "-o", data.resolve("a"), "--threads", 1).success();
    run("train", "all", data, "-o", data.resolve("b"), "--threads", 3).success();
    for (String file : data.resolve("a").toFile().list()) {
      assertThat(data.resolve("a/" + file)).hasSameBinaryContentAs(data.resolve("b/" + file));
    }
    assertThat(data.resolve("a").toFile().list())
        .containsExactlyInAnyOrder(Path.of("models").toFile().list());
    assertThat(data.resolve("a/erg.md"))
        .content()
        .contains("|---|\n| Redwoods |")
        .doesNotContain("MASC", "two treebanks");
    assertThat(data.resolve("a/en.md"))
        .content()
        .contains("24 sentences (144 tokens)", "CC BY 3.0", "| `craft/dev` | 100.00 |");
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
}

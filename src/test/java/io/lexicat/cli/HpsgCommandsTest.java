package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.tag.TaggedSentence;
import io.lexicat.train.ToyCorpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HpsgCommandsTest {
  @TempDir Path folder;

  private Path columns() throws IOException {
    List<String> rows = new ArrayList<>();
    for (TaggedSentence sentence : ToyCorpus.sentences(90)) {
      for (int i = 0; i < sentence.words().size(); i++) {
        rows.add(sentence.words().get(i) + "\t" + sentence.pos().get(i).replace(".", "stop"));
      }
      rows.addAll(List.of("ad hoc\tADV", ""));
    }
    return Files.write(folder.resolve("train.tsv"), rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"crf", "crf-pseudo", "tbl"})
  void aColumnFileGivesATaggerThatReadsContext(String method) throws IOException {
    Path model = folder.resolve("my.model");
    Run.of("", "train", "supertagger", columns(), "--method", method, "-o", model).success();
    assertThat(
            Run.of(
                    "the saw saw the dog . ad hoc",
                    "tag",
                    "--from",
                    "tokens",
                    "--model",
                    model,
                    "--to",
                    "tsv")
                .success())
        .isEqualTo(
            "the\tDT\nsaw\tNN\nsaw\tVBD\nthe\tDT\ndog\tNN\n.\tstop\nad\tADV\nhoc\tditto\n\n");
  }

  @Test
  void theBaselineIgnoresContextAndFoldsCoverTheCorpus() throws IOException {
    long words =
        ToyCorpus.sentences(90).stream().mapToLong(sentence -> sentence.words().size() + 2).sum();
    assertThat(
            Run.of("", "eval", "folds", columns(), "--folds", 3, "--method", "baseline").success())
        .containsPattern("all +9\\d\\.\\d\\d +- +100.00")
        .containsPattern("out of +" + words + " +0 +90");
    assertThat(
            Run.of(
                    "",
                    "eval",
                    "curve",
                    columns(),
                    "--test",
                    columns(),
                    "--points",
                    2,
                    "--method",
                    "tbl")
                .success())
        .containsPattern("\n45 .*\n90 +100.00");
  }

  @Test
  void multiwordEntriesAreJoinedAgain() {
    assertThat(Run.of("Of course we agree.", "tag", "--model", "erg", "--to", "json").success())
        .contains("\"multiwords\":[{\"first\":0,\"last\":1,");
    assertThat(Run.of("Of course we agree.", "tag", "--model", "erg", "--to", "xmi").success())
        .containsPattern("MultiwordEntry [^>]*begin=\"0\" end=\"9\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"犬が走る", "私は昨日本を読んだ。", "これはペンです 。"})
  void rawJapaneseIsRefused(String text) {
    assertThat(Run.of(text, "tag", "--model", "jacy").failure(1)).contains("must come tokenized");
  }

  @Test
  void tokenizedJapaneseIsTagged() {
    assertThat(Run.of("犬 が 走る 。\nありがとう\n", "tag", "--model", "jacy", "--to", "tsv").success())
        .contains("が\tcase-p-lex-np-ga\n", "ありがとう\t");
  }

  @Test
  void acquiredEntriesAreNotAcquiredAgain() throws IOException {
    Path lexicon = Files.writeString(folder.resolve("old.tdl"), "");
    Path added = folder.resolve("new.tdl");
    String text = "We saw two blickets.";
    Run.of(text, "acquire", "--lexicon", lexicon, "--threshold", 0.2, "-o", added).success();
    assertThat(added).content().contains("blicket_acq1 := n_", "[blickets]");
    assertThat(Run.of(text, "acquire", "--lexicon", added, "--threshold", 0.2).success()).isEmpty();
    assertThat(Run.of(text, "acquire", "--lexicon", added, "-o", added).failure(1))
        .contains("this is an input");
    assertThat(Run.of(text, "acquire", "--lexicon", added, "--model", "en").failure(1))
        .contains("cannot be a TDL type");
  }

  @Test
  void aLexiconInColumnsKnowsItsWordsInEveryForm() throws IOException {
    Path lexicon =
        Files.writeString(
            folder.resolve("lexicon.tsv"), "llamas\tn_-_c_le\r\nwe\tn_-_pr-we_le\r\n");
    assertThat(
            Run.of(
                    "We saw a llama and a blicket.",
                    "acquire",
                    "--lexicon",
                    lexicon,
                    "--threshold",
                    0.2)
                .success())
        .contains("blicket_acq1 := n_-_c_le")
        .doesNotContain("llama_acq1 := n_-_c_le", "we_acq");
  }

  @Test
  void typesAreScoredByWordClassAndAParticleVerbNeedsItsParticle() throws IOException {
    String up = "pick\tv_p-np_le\nit\tn_-_pr-it_le\nup\tp_np_ptcl_le\n\n";
    Path training = Files.writeString(folder.resolve("a.tsv"), up + "out\tp_np_i_le\n");
    Path test = Files.writeString(folder.resolve("b.tsv"), up + up.replace("up", "out"));
    Path model = folder.resolve("my.model");
    Run.of("", "train", "supertagger", training, "--method", "baseline", "-o", model).success();
    assertThat(Run.of("", "eval", "types", test, "--model", model).success())
        .containsPattern("percent +83.33 +- +- +50.00")
        .containsPattern("nouns +100.00 +- +- +- ")
        .containsPattern("verbs +100.00 +- +- +50.00")
        .doesNotContain("adverbs");
  }
}

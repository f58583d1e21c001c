package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UdCommandsTest {
  private static final String RELATIVE = "The goat that we bought didn't want to leave.";

  @TempDir Path folder;

  /** Each row's ID, FORM, UPOS, HEAD, DEPREL and DEPS. */
  private static List<String> rows(String conllu) {
    return conllu
        .lines()
        .filter(line -> line.contains("\t"))
        .map(line -> line.split("\t", -1))
        .map(row -> String.join(" ", row[0], row[1], row[3], row[6], row[7], row[8]))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "fast"})
  void theEnhancedGraphHasTheArgumentsOfRelativesAndControl(String model) {
    assertThat(rows(Run.of(RELATIVE, "parse", "--to", "ud", "--model", model).success()))
        .containsExactly(
            "1 The DET 2 det 2:det",
            "2 goat NOUN 8 nsubj 5:obj|8:nsubj|10:nsubj:xsubj",
            "3 that PRON 5 obj 2:ref",
            "4 we PRON 5 nsubj 5:nsubj",
            "5 bought VERB 2 acl:relcl 2:acl:relcl",
            "6-7 didn't _ _ _ _",
            "6 did AUX 8 aux 8:aux",
            "7 n't PART 8 advmod 8:advmod",
            "8 want VERB 0 root 0:root",
            "9 to PART 10 mark 10:mark",
            "10 leave VERB 8 xcomp 8:xcomp",
            "11 . PUNCT 8 punct 8:punct");
  }

  @Test
  void xmiThatHasAnotherTreeGivesTheSame() {
    String xmi = Run.of(RELATIVE, "parse", "--to", "xmi").success();

    assertThat(rows(Run.of(xmi, "parse", "--from", "xmi", "--to", "ud").success()))
        .isEqualTo(rows(Run.of(RELATIVE, "parse", "--to", "ud").success()));
  }

  @Test
  void givenAnnotationsAreReplacedAndCommentsKept() {
    String given =
        "# sent_id = a\n# note = kept\n1\tGoats\t_\tX\t_\tFoo=Bar\t0\troot\t_\t_\n1.1\tdo\t_\t_\t_\t_\t_\t_\t1:dep\t_\n2\tsleep\t_\tX\t_\t_\t1\tdep\t_\t_\n\n";

    String out = Run.of(given, "parse", "--from", "conllu", "--to", "ud").success();

    assertThat(out).contains("# sent_id = a\n# note = kept\n", "Number=Plur");
    assertThat(rows(out))
        .containsExactly("1 Goats NOUN 2 nsubj 2:nsubj", "2 sleep VERB 0 root 0:root");
  }

  @Test
  void aSentenceOfSeveralPiecesIsOneTree() {
    String out =
        Run.of(
                "the goats ate hay and ".repeat(100),
                "parse",
                "--from",
                "tokens",
                "--model",
                "fast",
                "--to",
                "ud")
            .success();

    assertThat(rows(out)).hasSize(500).filteredOn(row -> row.contains("root")).hasSize(1);
  }

  @Test
  void theClassicModelSaysThatAnotherIsNeeded() {
    assertThat(Run.of("Goats sleep.", "parse", "--model", "classic", "--to", "ud").failure(2))
        .contains("need another model");
  }

  @Test
  void scoresCountHeadsAndRelationsWithoutSubtypes() throws IOException {
    Path gold =
        Files.writeString(
            folder.resolve("gold.conllu"),
            "1\tThe\tthe\tDET\t_\t_\t3\tdet\t_\t_\n2\tgoats\tgoat\tNOUN\t_\t_\t3\tnsubj:pass\t_\t_\n3\tsleep\tsleep\tNOUN\t_\t_\t0\troot\t_\t_\n4\t.\t.\tPUNCT\t_\t_\t3\tdep\t_\t_\n");

    assertThat(Run.of("", "eval", "ud", gold).success())
        .containsIgnoringWhitespaces("UPOS 75.00 of 4")
        .containsIgnoringWhitespaces("lemmas 100.00 of 4 UAS 75.00 of 4 LAS 50.00 of 4");
  }
}

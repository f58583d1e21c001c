package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.cli.options.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalTextCommandsTest {
  private static final String GOLD =
      """
      1 Pumps pump NOUN NNS _ 2 nsubj _ _
      2 leeked leak VERB VBD _ 0 root _ SpaceAfter=No
      3 . . PUNCT . _ 2 punct _ _
      """
          .replace(' ', '\t');

  /** Runs a command, and returns all that it printed with runs of spaces made single. */
  private static String run(int exitCode, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), out, new PrintStream(out, true, UTF_8), false);
    assertThat(Main.run(console, args)).isEqualTo(exitCode);
    return out.toString(UTF_8).replaceAll(" +", " ");
  }

  @Test
  void tokensAndLemmasAreScoredAgainstConllu(@TempDir Path folder) throws IOException {
    String gold = Files.writeString(folder.resolve("gold.conllu"), GOLD).toString();
    assertThat(run(0, "eval", "tokens", gold)).contains("tokens 100.00 100.00 100.00 3");
    assertThat(run(0, "eval", "lemmas", gold))
        .contains("all words 66.67 66.67 3", "inflected words 50.00 50.00 2");
  }

  @Test
  void treesAreScoredAgainstTheirRawText(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "Pumps leak.\n");
    Path trees =
        Files.writeString(
            folder.resolve("a.tree"), "((S (NP-SBJ (NNS Pumps)) (VP (VBP leak)) (. .)))");
    assertThat(run(0, "eval", "tokens", trees.toString(), "--text", folder.toString()))
        .contains("sentence boundaries 100.00 100.00 100.00 1");
  }

  @Test
  void emptyGoldIsNoScore(@TempDir Path folder) throws IOException {
    String gold = Files.writeString(folder.resolve("gold.conllu"), "").toString();
    assertThat(run(1, "eval", "tokens", gold)).contains("gold.conllu: there is no sentence");
    assertThat(run(1, "eval", "lemmas", gold)).contains("gold.conllu: there is no word");
  }
}

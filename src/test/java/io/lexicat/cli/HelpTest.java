package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.cli.options.Console;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Holds the help to its promises. */
class HelpTest {
  @Test
  void everyCommandAndOptionIsDescribed() {
    var console =
        new Console(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false);
    Deque<CommandLine> waiting = new ArrayDeque<>(List.of(Main.commands(console)));
    while (!waiting.isEmpty()) {
      CommandLine command = waiting.pop();
      waiting.addAll(command.getSubcommands().values());
      assertThat(command.getCommandSpec().usageMessage().description())
          .as(command.getCommandName())
          .isNotEmpty();
      assertThat(command.getCommandSpec().args())
          .allSatisfy(argument -> assertThat(argument.description()).isNotEmpty());
    }
  }

  @Test
  void aMistypedNameGetsASuggestion() {
    assertThat(Run.of("", "parse", "--to", "conll").failure(2)).contains("did you mean conllu?");
    assertThat(Run.of("", "parse", "--from", "tokns").failure(2)).contains("did you mean tokens?");
    assertThat(Run.of("", "prase").err()).contains("did you mean parse?");
    assertThat(Run.of("", "parse", "--nbets", "2").err()).contains("--nbest");
    assertThat(Run.of("", "run", "EnglishParser", "-P", "nbset=2").failure(2))
        .contains("did you mean nbest?");
  }
}

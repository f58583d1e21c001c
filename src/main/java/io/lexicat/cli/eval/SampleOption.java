package io.lexicat.cli.eval;

import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --every} option. */
final class SampleOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private int every = 1;

  @Option(
      names = "--every",
      paramLabel = "N",
      description = "Run the parser on every Nth sentence only. Default: 1.")
  void setEvery(int every) {
    if (every < 1) {
      throw new ParameterException(command.commandLine(), "--every takes 1 or more, not " + every);
    }
    this.every = every;
  }

  <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size()).filter(s -> s % every == 0).mapToObj(all::get).toList();
  }
}

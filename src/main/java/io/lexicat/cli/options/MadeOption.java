package io.lexicat.cli.options;

import picocli.CommandLine.Option;

/** The {@code --no-made-sentences} option. */
public final class MadeOption {
  @Option(
      names = "--no-made-sentences",
      description =
          "Train on the treebank alone. By default, for CCG, questions, relatives and shared objects are made from Penn trees, one for twelve.")
  private boolean declined;

  public boolean wanted() {
    return !declined;
  }
}

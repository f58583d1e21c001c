package io.lexicat.cli.options;

import io.lexicat.base.Suggestions;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Checks the value of an option that names a format. */
public final class FormatNames {
  private FormatNames() {}

  public static String require(CommandSpec command, String option, String value, String choices) {
    String name = value.toLowerCase(Locale.ROOT);
    if (!List.of(choices.split(", ", -1)).contains(name)) {
      throw new ParameterException(
          command.commandLine(),
          option
              + " takes one of "
              + choices
              + ", not '"
              + value
              + "'"
              + Suggestions.among(List.of(choices.split(", ", -1)), name)
                  .map(question -> " (" + question + ")")
                  .orElse(""));
    }
    return name;
  }
}

package io.lexicat.cli.options;

import io.lexicat.base.Suggestions;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --encoding} option. */
public final class EncodingOption {
  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The input's encoding, such as Shift_JIS. Default: Unicode or Windows-1252, as the bytes show.")
  private @Nullable String name;

  public Optional<Charset> charset() {
    try {
      return Optional.ofNullable(name).map(Charset::forName);
    } catch (IllegalArgumentException unknown) {
      String hint =
          Suggestions.among(List.copyOf(Charset.availableCharsets().keySet()), String.valueOf(name))
              .orElse("give one such as UTF-8 or ISO-8859-2");
      throw new ParameterException(
          command.commandLine(), "'" + name + "' is no encoding; " + hint, unknown);
    }
  }
}

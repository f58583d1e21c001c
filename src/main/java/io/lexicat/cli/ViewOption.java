package io.lexicat.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --view}. */
final class ViewOption {
  @Option(
      names = "--view",
      paramLabel = "NAME",
      description = "The view of the CAS that holds the text. Default: the initial one.")
  private @Nullable String view;

  Optional<String> named() {
    return Optional.ofNullable(view);
  }
}

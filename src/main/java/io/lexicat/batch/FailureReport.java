package io.lexicat.batch;

import io.lexicat.base.Faults;
import io.lexicat.base.FileNames;
import io.lexicat.base.OutputFile;
import io.lexicat.batch.input.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Tells of each failure, and lists them in a file with a document, a tab and a cause on each line.
 */
public final class FailureReport {
  public static final String NAME = Inputs.FAILURES;

  private final Optional<Path> file;
  private final Consumer<String> messages;
  private boolean begun;

  /** An earlier run's report goes, since this run meets the same documents. */
  FailureReport(Optional<Path> file, Consumer<String> messages) throws IOException {
    this.file = file;
    this.messages = messages;
    if (file.filter(Files::isRegularFile).isPresent()) {
      Files.delete(file.get());
    }
  }

  static Path beside(Path output) {
    return output.resolveSibling(
        FileNames.fitted(String.valueOf(output.getFileName()), ".failures"));
  }

  public static String line(String document, String cause) {
    return (Faults.oneLine(document).replace('\t', ' ') + "\t" + cause.replace('\t', ' ') + "\n")
        .replaceAll("\\p{Cs}", "?");
  }

  /** Tells of something that did not stop a document. */
  void warn(Failure warning) {
    messages.accept(warning(warning));
  }

  static String warning(Failure warning) {
    return "lexicat: warning: " + warning.message();
  }

  void add(Failure failure) {
    messages.accept("lexicat: " + failure.message());
    if (file.isPresent()) {
      try {
        OutputFile.makeFolderOf(file.get());
        Files.writeString(
            file.get(),
            line(failure.document(), failure.cause()),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw OutputFile.failure(file.get(), e);
      }
      begun = true;
    }
  }

  /** The file, if there is anything in it. */
  Optional<Path> written() {
    return file.filter(path -> begun);
  }
}

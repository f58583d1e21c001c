package io.lexicat.manual;

import io.lexicat.format.io.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A page of the manual, and the code on it. */
public record Page(Path file) {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern SHELL =
      Pattern.compile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?");

  /**
   * A line of a shell block.
   *
   * @param piped the words of each of the commands that pipes join
   * @param shown the output, if the page shows it in a text block straight after
   */
  public record Command(List<List<String>> piped, Optional<String> shown) {
    public List<String> last() {
      return piped.get(piped.size() - 1);
    }

    public String program() {
      return last().get(0);
    }
  }

  static List<Page> all() {
    return Folders.files(List.of(Path.of("README.md"), Path.of("docs"))).stream()
        .filter(file -> file.toString().endsWith(".md"))
        .map(Page::new)
        .toList();
  }

  String text() {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> blocks(String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(text())
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  public List<Command> commands() {
    List<Command> commands = new ArrayList<>();
    for (MatchResult block : SHELL.matcher(text()).results().toList()) {
      List<String> lines = block.group(1).replace("\\\n", " ").lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        commands.add(
            new Command(
                split(lines.get(i).replaceFirst(" +#.*", "").replaceFirst("^JAVA_OPTS=\\S+ ", "")),
                Optional.ofNullable(i == lines.size() - 1 ? block.group(2) : null)));
      }
    }
    return commands;
  }

  private static List<List<String>> split(String line) {
    return Pattern.compile(" \\| ")
        .splitAsStream(line)
        .map(
            command ->
                WORD.matcher(command)
                    .results()
                    .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
                    .toList())
        .toList();
  }

  @Override
  public String toString() {
    return file.toString();
  }
}

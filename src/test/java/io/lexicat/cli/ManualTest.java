package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.format.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Runs what the README shows, and holds the help to its promises. */
class ManualTest {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  @TempDir Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  static Stream<String> commands() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path page : Folders.files(List.of(Path.of("README.md"), Path.of("docs")))) {
      if (page.toString().endsWith(".md")) {
        blocks(page.toString(), "sh").forEach(block -> lines.addAll(block.lines().toList()));
      }
    }
    return lines.stream()
        .map(line -> line.replaceFirst(" +#.*", ""))
        .filter(line -> !line.contains("| sed "))
        .filter(
            line ->
                line.matches(
                    "echo .*\\| bin/lexicat .*|bin/lexicat (tree|(parse|run \\S+) articles/) .*"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandInTheManualWorks(String line) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("articles")).resolve("a.txt"), "The clerk left.");
    String piped = "";
    for (String command : line.split(" \\| ", -1)) {
      List<String> words =
          WORD.matcher(command)
              .results()
              .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
              .collect(Collectors.toCollection(ArrayList::new));
      for (int i = 1; i < words.size(); i++) {
        words.set(
            i,
            words.get(i).equals("articles/") || words.get(i - 1).equals("-o")
                ? folder + "/" + words.get(i)
                : words.get(i));
      }
      piped =
          words.get(0).equals("echo")
              ? words.get(1)
              : Run.of(piped, words.subList(1, words.size()).toArray()).success();
    }
    assertThat(!piped.isBlank() || Folders.files(List.of(folder)).size() > 1).isTrue();
  }

  /** CI builds that project against the installed jar, and runs it. */
  @Test
  void theJavaInTheReadmeIsThatOfTheExampleProject() throws IOException {
    String example = Files.readString(Path.of("example/src/main/java/example/Example.java"));
    assertThat(blocks("README.md", "java"))
        .hasSize(2)
        .allSatisfy(block -> assertThat(example).containsIgnoringWhitespaces(block));
  }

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

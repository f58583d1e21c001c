package io.lexicat.batch.input;

import io.lexicat.base.OutputFile;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Knows the outputs that Lexicat has written into a folder of inputs. */
public final class OwnOutputs {
  /** In a folder of inputs, it has a line for each output below that folder. */
  private static final String LIST = ".lexicat.outputs";

  /** A table of statements is known by its start too, since a shell may have put it there. */
  private static final Pattern STATEMENTS =
      Pattern.compile(
          "agent_name[,\t]predicate[,\t]|\\{\"agent_name\":|"
              + "document([,\t])sentence\\1agent\\1predicate\\1patient\\1|\\{\"document\":\"[^\n]*?\",\"sentence\":\\d+,\"subject\":");

  private final Set<Path> listed = new HashSet<>();

  /** Notes the outputs, files or a folder, that a run is about to write into a folder of inputs. */
  public static void record(Path folder, Stream<Path> outputs) {
    Path top = absolute(folder);
    List<String> below =
        outputs
            .map(OwnOutputs::absolute)
            .filter(path -> path.startsWith(top) && !path.equals(top))
            .map(path -> top.relativize(path).toString())
            .toList();
    if (!below.isEmpty()) {
      Stream<String> earlier = read(top).filter(name -> Files.exists(top.resolve(name)));
      String all =
          Stream.concat(earlier, below.stream())
              .distinct()
              .collect(Collectors.joining("\n", "", "\n"));
      OutputFile.write(top.resolve(LIST), out -> out.write(TextStream.bytesOf(all)));
    }
  }

  private static Stream<String> read(Path folder) {
    Path list = folder.resolve(LIST);
    return Files.isRegularFile(list) ? TextInput.read(list).text().lines() : Stream.empty();
  }

  /** Is told of each folder before its contents. */
  void enter(Path folder) {
    read(folder).forEach(name -> listed.add(absolute(folder.resolve(name))));
  }

  boolean lists(Path path) {
    return !listed.isEmpty() && listed.contains(absolute(path));
  }

  static boolean isStatements(Source file) {
    return file.name().matches("(?is).*\\.(csv|tsv|jsonl?)(\\.gz)?")
        && STATEMENTS.matcher(file.start()).lookingAt();
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}

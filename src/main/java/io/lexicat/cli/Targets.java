package io.lexicat.cli;

import io.lexicat.base.LexicatException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides, before any work is done, which file each document goes to. */
final class Targets {
  private Targets() {}

  /**
   * Plans the outputs.
   *
   * @param output the value of {@code -o}
   * @param several whether the user named a folder or more than one input
   * @param extension the file name extension of the output format, without its dot
   */
  static List<Target> plan(
      List<Source> sources, boolean several, @Nullable String output, String extension)
      throws IOException {
    if (output == null || output.equals("-")) {
      return List.of(new Target(Optional.empty(), sources));
    }
    List<Target> targets =
        isFolder(output, several, extension)
            ? inFolder(sources, Path.of(output), "." + extension)
            : List.of(new Target(Optional.of(Path.of(output)), sources));
    refuseOverwriting(sources, targets);
    return targets;
  }

  private static boolean isFolder(String output, boolean several, String extension) {
    Path path = Path.of(output);
    if (output.endsWith("/") || output.endsWith(File.separator) || Files.exists(path)) {
      return Files.isDirectory(path) || !Files.exists(path);
    }
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return extension.equals("xmi")
        ? !name.endsWith(".xmi") && !name.endsWith(".xml")
        : several && !name.contains(".");
  }

  private static List<Target> inFolder(List<Source> given, Path folder, String suffix) {
    Set<Optional<Path>> seen = new HashSet<>();
    List<Source> sources = given.stream().filter(source -> seen.add(absolute(source))).toList();
    boolean shortNamesDiffer =
        sources.stream().map(source -> folded(source.shortName())).distinct().count()
            == sources.size();
    Optional<Path> common = shortNamesDiffer ? Optional.empty() : commonFolder(sources);
    Map<String, Source> taken = new HashMap<>();
    List<Target> targets = new ArrayList<>();
    for (Source source : sources) {
      String name =
          common
              .flatMap(base -> absolute(source).map(base::relativize))
              .orElse(source.shortName())
              .toString();
      Path file = folder.resolve(name.endsWith(suffix) ? name : name + suffix);
      Source rival = taken.put(folded(file), source);
      if (rival != null) {
        throw new LexicatException(
            "%s: both %s and %s would be written here; rename one of them"
                .formatted(file, rival.name(), source.name()));
      }
      targets.add(new Target(Optional.of(file), List.of(source)));
    }
    return targets;
  }

  /** Names that differ in case alone are one name on many disks. */
  private static String folded(Path path) {
    return path.toString().toLowerCase(Locale.ROOT);
  }

  private static Optional<Path> absolute(Source source) {
    return source.file().map(file -> file.toAbsolutePath().normalize());
  }

  private static Optional<Path> commonFolder(List<Source> sources) {
    return sources.stream()
        .flatMap(source -> absolute(source).stream())
        .map(Path::getParent)
        .reduce(
            (folder, other) -> {
              Path common = folder;
              while (!other.startsWith(common) && common.getParent() != null) {
                common = common.getParent();
              }
              return common;
            });
  }

  static void refuseOverwriting(List<Source> sources, List<Target> targets)
      throws IOException {
    Set<Path> inputs = new HashSet<>();
    for (Source source : sources) {
      // Where the system has this link, it shows a file that the shell has redirected.
      Path file = source.file().orElse(Path.of("/dev/stdin"));
      if (Files.isRegularFile(file)) {
        inputs.add(file.toRealPath());
      }
    }
    for (Path file : targets.stream().flatMap(target -> target.file().stream()).toList()) {
      if (Files.isRegularFile(file) && inputs.contains(file.toRealPath())) {
        throw new LexicatException(
            file + ": this is an input, and the output would overwrite it; give -o another path");
      }
    }
  }
}
